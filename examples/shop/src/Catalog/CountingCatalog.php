<?php

namespace App\Catalog;

use App\Entity\Product;
use App\Infrastructure\Metrics;
use Symfony\Component\DependencyInjection\Attribute\AsDecorator;

#[AsDecorator(SqlCatalog::class)]
final class CountingCatalog implements Catalog
{
    public function __construct(
        private readonly Catalog $inner,
        private readonly Metrics $metrics,
    ) {
    }

    public function find(string $sku): Product
    {
        $this->metrics->increment('catalog');

        return $this->inner->find($sku);
    }
}
