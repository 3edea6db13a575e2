<?php

namespace App\Pricing;

use App\Entity\Product;
use App\Infrastructure\Database;

final class AuditPricing implements Pricing
{
    public function __construct(
        private readonly Pricing $inner,
        private readonly Database $database,
    ) {
    }

    public function priceOf(Product $product): int
    {
        $price = $this->inner->priceOf($product);
        $this->database->rows('INSERT INTO quotes VALUES (?, ?)', [$product->sku, $price]);

        return $price;
    }
}
