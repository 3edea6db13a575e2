<?php

namespace App\Catalog;

use App\Entity\Product;
use App\Infrastructure\Database;
use Symfony\Component\DependencyInjection\Attribute\AsAlias;

#[AsAlias(Catalog::class)]
final class SqlCatalog implements Catalog
{
    public function __construct(private readonly Database $database)
    {
    }

    public function find(string $sku): Product
    {
        return new Product(...$this->database->rows('SELECT sku, cents FROM products WHERE sku = ?', [$sku])[0]);
    }
}
