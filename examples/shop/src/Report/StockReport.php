<?php

namespace App\Report;

use App\Infrastructure\Database;

abstract class StockReport
{
    abstract protected function getDatabase(): Database;

    public function rows(): array
    {
        return $this->getDatabase()->rows('SELECT sku, quantity FROM stock');
    }
}
