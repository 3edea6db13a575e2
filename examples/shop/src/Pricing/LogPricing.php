<?php

namespace App\Pricing;

use App\Entity\Currency;
use App\Entity\Product;
use Psr\Log\LoggerInterface;
use Symfony\Component\Stopwatch\Stopwatch;

final class LogPricing implements Pricing
{
    public function __construct(
        private readonly Pricing $inner,
        private readonly LoggerInterface $logger,
        private readonly ?Stopwatch $stopwatch = null,
    ) {
    }

    public function priceOf(Product $product): int
    {
        $this->logger->debug("Pricing $product->sku");
        $this->stopwatch?->lap('pricing');

        return $this->inner->priceOf($product);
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
