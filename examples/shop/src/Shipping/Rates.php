<?php

namespace App\Shipping;

use App\Entity\Order;

interface Rates
{
    public function costOf(Order $order): int;
}
