<?php

namespace App\Mailer;

final class SignedMailer implements Mailer
{
    public function __construct(
        private readonly Mailer $inner,
        private readonly string $handle,
    ) {
    }

    public function send(string $to, string $text): void
    {
        $this->inner->send($to, "$text\n\nFollow $this->handle");
    }
}
