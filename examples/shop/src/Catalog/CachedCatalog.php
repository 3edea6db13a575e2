<?php

namespace App\Catalog;

use App\Entity\Product;
use App\Infrastructure\Store;
use Symfony\Component\DependencyInjection\Attribute\AsDecorator;
use Symfony\Component\DependencyInjection\Attribute\AutowireDecorated;
use Symfony\Component\DependencyInjection\Attribute\Target;

#[AsDecorator(SqlCatalog::class, priority: 10)]
final class CachedCatalog implements Catalog
{
    public function __construct(
        #[AutowireDecorated]
        private readonly Catalog $inner,
        #[Target('catalogStore')]
        private readonly Store $store,
    ) {
    }

    public function find(string $sku): Product
    {
        return $this->store->remember("product.$sku", fn () => $this->inner->find($sku));
    }
}
