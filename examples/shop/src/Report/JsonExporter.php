<?php

namespace App\Report;

final class JsonExporter implements Exporter
{
    public function export(array $rows): string
    {
        return json_encode($rows);
    }
}
