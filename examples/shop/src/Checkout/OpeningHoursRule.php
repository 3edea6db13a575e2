<?php

namespace App\Checkout;

use App\Entity\Order;
use App\Infrastructure\Clock;

final class OpeningHoursRule implements OrderRule
{
    public function __construct(private readonly Clock $clock)
    {
    }

    public function check(Order $order): void
    {
        if ('Sun' === $this->clock->now()->format('D')) {
            throw new \DomainException('The shop is closed.');
        }
    }
}
