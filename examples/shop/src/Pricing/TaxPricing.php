<?php

namespace App\Pricing;

use App\Entity\Product;

final class TaxPricing implements Pricing
{
    public function __construct(
        private readonly Pricing $inner,
        private readonly float $rate,
    ) {
    }

    public function priceOf(Product $product): int
    {
        return (int) round($this->inner->priceOf($product) * (1 + $this->rate));
    }
}
