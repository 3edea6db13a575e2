<?php

namespace App\Stock;

use App\Entity\Order;
use App\Entity\Product;
use App\Infrastructure\Database;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;

final class Inventory
{
    public function __construct(
        private readonly Database $database,
        private readonly Purchasing $purchasing,
    ) {
    }

    public function reserve(Product $product): void
    {
        $this->database->rows('UPDATE stock SET quantity = quantity - 1 WHERE sku = ?', [$product->sku]);
        $this->purchasing->reorder($product);
    }

    #[AsEventListener(Order::PLACED, priority: 20)]
    public function reorderFor(Order $order): void
    {
        array_map($this->purchasing->reorder(...), $order->products);
    }
}
