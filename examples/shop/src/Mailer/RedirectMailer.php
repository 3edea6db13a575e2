<?php

namespace App\Mailer;

final class RedirectMailer implements Mailer
{
    public function __construct(
        private readonly Mailer $inner,
        private readonly string $recipient,
    ) {
    }

    public function send(string $to, string $text): void
    {
        $this->inner->send($this->recipient, "For $to: $text");
    }
}
