<?php

namespace App;

interface Mailer
{
    public function send(string $text): void;
}
