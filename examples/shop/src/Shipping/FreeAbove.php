<?php

namespace App\Shipping;

use App\Entity\Order;

final class FreeAbove implements Rates
{
    public function __construct(
        private readonly Rates $inner,
        private readonly int $items,
    ) {
    }

    public function costOf(Order $order): int
    {
        return \count($order->products) > $this->items ? 0 : $this->inner->costOf($order);
    }
}
