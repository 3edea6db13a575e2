<?php

namespace App\Mailer;

final class TransportMailer implements Mailer
{
    public function __construct(private readonly Transport $transport)
    {
    }

    public function send(string $to, string $text): void
    {
        $this->transport->deliver("To: $to\n\n$text");
    }
}
