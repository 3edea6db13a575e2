<?php

namespace App;

final class SilentMailer implements Mailer
{
    public function send(string $text): void
    {
    }
}
