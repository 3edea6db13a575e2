<?php

namespace App\Pricing;

use App\Entity\Currency;
use App\Entity\Product;

interface Pricing
{
    public function priceOf(Product $product): int;

    public function currency(): Currency;

    /** Drops what is remembered about a product whose price has changed. */
    public function forget(Product $product): void;
}
