<?php

namespace App\Mailer;

final class SmtpTransport implements Transport
{
    public function __construct(private readonly string $dsn)
    {
    }

    public function deliver(string $message): void
    {
        fwrite(stream_socket_client($this->dsn), $message);
    }
}
