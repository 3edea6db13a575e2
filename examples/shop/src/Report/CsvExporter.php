<?php

namespace App\Report;

final class CsvExporter implements Exporter
{
    public const SEMICOLON = ';';

    public function __construct(private readonly string $separator)
    {
    }

    public function export(array $rows): string
    {
        return implode($this->separator, $rows);
    }
}
