<?php

namespace App\Infrastructure;

interface Store
{
    public function remember(string $key, \Closure $compute): mixed;

    public function forget(string $key): void;
}
