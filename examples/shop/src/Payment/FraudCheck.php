<?php

namespace App\Payment;

use App\Entity\Order;

interface FraudCheck
{
    public function check(Order $order): void;
}
