<?php

namespace App\Pricing;

use App\Entity\Currency;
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

    public function currency(): Currency
    {
        return $this->inner->currency();
    }

    public function forget(Product $product): void
    {
        // It should pass the call on: the layers inside never hear of the change.
        $this->database->rows('DELETE FROM quotes WHERE sku = ?', [$product->sku]);
    }
}
