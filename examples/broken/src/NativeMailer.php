<?php

namespace App;

final class NativeMailer implements Mailer
{
    public function __construct(private readonly string $recipient = 'root')
    {
    }

    public function send(string $text): void
    {
        mail($this->recipient, 'Notice', $text);
    }
}
