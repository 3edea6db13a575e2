<?php

namespace App\Infrastructure;

final class Clock
{
    public function __construct(private readonly \DateTimeZone $zone)
    {
    }

    public static function in(string $zone): self
    {
        return new self(new \DateTimeZone($zone));
    }

    public function now(): \DateTimeImmutable
    {
        return new \DateTimeImmutable('now', $this->zone);
    }
}
