<?php

namespace App\Pricing;

use App\Entity\Product;

interface Pricing
{
    public function priceOf(Product $product): int;
}
