<?php

namespace App\Report;

use App\Infrastructure\Database;

abstract class StockReport
{
    public Exporter $exporter;

    abstract protected function getDatabase(): Database;

    public function export(): string
    {
        return $this->exporter->export($this->getDatabase()->rows('SELECT sku, quantity FROM stock'));
    }
}
