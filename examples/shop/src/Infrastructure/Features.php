<?php

namespace App\Infrastructure;

final class Features
{
    public function __construct(private readonly array $flags)
    {
    }

    public function isOn(string $name): bool
    {
        return $this->flags[$name] ?? false;
    }
}
