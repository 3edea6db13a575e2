<?php

namespace App\Shipping;

use App\Entity\Order;

final class FlatRates implements Rates
{
    public function __construct(private readonly int $cents)
    {
    }

    public function costOf(Order $order): int
    {
        return $this->cents;
    }
}
