<?php

namespace App\Pricing;

use App\Entity\Currency;
use App\Entity\Product;

final class DiscountPricing implements Pricing
{
    public function __construct(
        private readonly Pricing $inner,
        private readonly iterable $promotions,
    ) {
    }

    public function priceOf(Product $product): int
    {
        $price = $this->inner->priceOf($product);
        foreach ($this->promotions as $promotion) {
            $price = $promotion->apply($price);
        }

        return $price;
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
