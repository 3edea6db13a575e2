<?php

namespace App\Shipping;

use App\Entity\Order;

final class FuelSurcharge implements Rates
{
    public function __construct(private readonly Rates $inner)
    {
    }

    public function costOf(Order $order): int
    {
        return $this->inner->costOf($order) + 40;
    }
}
