<?php

namespace App\Checkout;

use App\Entity\Order;

final class NotEmptyRule implements OrderRule
{
    public function check(Order $order): void
    {
        $order->products ?: throw new \DomainException('The order is empty.');
    }
}
