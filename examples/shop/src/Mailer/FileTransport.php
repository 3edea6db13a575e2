<?php

namespace App\Mailer;

final class FileTransport implements Transport
{
    public function __construct(private readonly string $path)
    {
    }

    public function deliver(string $message): void
    {
        file_put_contents($this->path, $message, \FILE_APPEND);
    }
}
