<?php

namespace App\Infrastructure;

final class Metrics
{
    private array $counts = [];

    public function increment(string $name): void
    {
        $this->counts[$name] = ($this->counts[$name] ?? 0) + 1;
    }
}
