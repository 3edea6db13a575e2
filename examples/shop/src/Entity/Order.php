<?php

namespace App\Entity;

final class Order
{
    public const PLACED = 'order.placed';

    /** @param list<Product> $products */
    public function __construct(public readonly string $email, public readonly array $products)
    {
    }
}
