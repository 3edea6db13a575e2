<?php

namespace App\Payment;

use App\Entity\Order;

final class OfflineFraudCheck implements FraudCheck
{
    public function check(Order $order): void
    {
    }
}
