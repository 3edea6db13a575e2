<?php

namespace App\Checkout;

use App\Catalog\Catalog;
use App\Pricing\Pricing;

final class Cart
{
    public array $products = [];

    public function __construct(
        private readonly Catalog $catalog,
        private readonly Pricing $pricing,
    ) {
    }

    public function add(string $sku): void
    {
        $this->products[] = $this->catalog->find($sku);
    }

    public function total(): int
    {
        return array_sum(array_map($this->pricing->priceOf(...), $this->products));
    }
}
