<?php

namespace App\Pricing;

use App\Entity\Currency;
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

    public function currency(): Currency
    {
        return $this->inner->currency();
    }

    public function forget(Product $product): void
    {
        $this->inner->forget($product);
    }
}
