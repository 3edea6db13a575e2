<?php

namespace App\Mailer;

interface Transport
{
    public function deliver(string $message): void;
}
