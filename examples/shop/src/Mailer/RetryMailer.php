<?php

namespace App\Mailer;

final class RetryMailer implements Mailer
{
    public function __construct(private readonly Mailer $inner)
    {
    }

    public function send(string $to, string $text): void
    {
        try {
            $this->inner->send($to, $text);
        } catch (\RuntimeException) {
            $this->inner->send($to, $text);
        }
    }
}
