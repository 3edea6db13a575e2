<?php

namespace App\Stock;

use App\Entity\Product;
use App\Mailer\Mailer;
use Symfony\Contracts\Service\Attribute\Required;

final class Purchasing
{
    private Inventory $inventory;

    public function __construct(
        private readonly Mailer $mailer,
        private readonly string $adminEmail,
    ) {
    }

    #[Required]
    public function setInventory(Inventory $inventory): void
    {
        $this->inventory = $inventory;
    }

    public function reorder(Product $product): void
    {
        $this->mailer->send($this->adminEmail, "Reorder $product->sku");
    }
}
