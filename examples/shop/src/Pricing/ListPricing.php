<?php

namespace App\Pricing;

use App\Entity\Currency;
use App\Entity\Product;

final class ListPricing implements Pricing
{
    public function __construct(private readonly Currency $currency)
    {
    }

    public function priceOf(Product $product): int
    {
        return $product->cents;
    }

    public function currency(): Currency
    {
        return $this->currency;
    }

    public function forget(Product $product): void
    {
    }
}
