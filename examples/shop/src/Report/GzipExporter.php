<?php

namespace App\Report;

final class GzipExporter implements Exporter
{
    public function __construct(private readonly Exporter $inner)
    {
    }

    public function export(array $rows): string
    {
        return gzencode($this->inner->export($rows));
    }
}
