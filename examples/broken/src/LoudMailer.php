<?php

namespace App;

final class LoudMailer implements Mailer
{
    public function __construct(private readonly Mailer $inner)
    {
    }

    public function send(string $text): void
    {
        $this->inner->send(strtoupper($text));
    }
}
