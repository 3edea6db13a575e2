<?php

namespace App\Checkout;

final class GiftWrap
{
    public function fee(): int
    {
        return 250;
    }
}
