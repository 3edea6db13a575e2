<?php

namespace App\Checkout;

use App\Entity\Order;

interface OrderRule
{
    public function check(Order $order): void;
}
