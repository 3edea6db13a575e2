<?php

namespace App\Report;

interface Exporter
{
    public function export(array $rows): string;
}
