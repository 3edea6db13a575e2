<?php

namespace App\Catalog;

use Symfony\Component\DependencyInjection\Attribute\Exclude;

#[Exclude]
final class SearchQuery
{
    public string $text = '';
}
