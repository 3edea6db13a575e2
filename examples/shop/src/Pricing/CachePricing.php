<?php

namespace App\Pricing;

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
}
