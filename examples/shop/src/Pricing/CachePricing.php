<?php

namespace App\Pricing;

use App\Entity\Currency;
use App\Entity\Product;
use App\Infrastructure\Store;

final class CachePricing implements Pricing
{
    public function __construct(
        private readonly Pricing $inner,
        private readonly Store $store,
    ) {
    }

    public function priceOf(Product $product): int
    {
        return $this->store->remember("price.$product->sku", fn () => $this->inner->priceOf($product));
    }

    public function currency(): Currency
    {
        return $this->inner->currency();
    }

    public function forget(Product $product): void
    {
        $this->store->forget("price.$product->sku");
        $this->inner->forget($product);
    }
}
