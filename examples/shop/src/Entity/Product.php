<?php

namespace App\Entity;

final class Product
{
    public function __construct(public readonly string $sku, public readonly int $cents)
    {
    }
}
