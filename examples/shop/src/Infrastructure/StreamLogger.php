<?php

namespace App\Infrastructure;

use Psr\Log\AbstractLogger;

final class StreamLogger extends AbstractLogger
{
    public function __construct(
        private readonly string $path,
        private readonly string $format = '%s: %s',
    ) {
    }

    public function log($level, $message, array $context = []): void
    {
        file_put_contents($this->path, sprintf($this->format, $level, $message).\PHP_EOL, \FILE_APPEND);
    }
}
