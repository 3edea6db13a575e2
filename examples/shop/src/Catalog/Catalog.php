<?php

namespace App\Catalog;

use App\Entity\Product;

interface Catalog
{
    public function find(string $sku): Product;
}
