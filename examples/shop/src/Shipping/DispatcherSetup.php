<?php

namespace App\Shipping;

use App\Infrastructure\Features;

final class DispatcherSetup
{
    public function __construct(private readonly Features $features)
    {
    }

    public function configure(Dispatcher $dispatcher): void
    {
        $dispatcher->express = $this->features->isOn('express');
    }
}
