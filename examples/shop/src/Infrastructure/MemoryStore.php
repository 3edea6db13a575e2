<?php

namespace App\Infrastructure;

final class MemoryStore implements Store
{
    private array $values = [];

    public function remember(string $key, \Closure $compute): mixed
    {
        return $this->values[$key] ??= $compute();
    }

    public function forget(string $key): void
    {
        unset($this->values[$key]);
    }
}
