<?php

namespace App\Mailer;

interface Mailer
{
    public function send(string $to, string $text): void;
}
