<?php

namespace App\Catalog;

use Symfony\Component\DependencyInjection\Attribute\Autoconfigure;
use Symfony\Component\DependencyInjection\Attribute\Autowire;

#[Autoconfigure(lazy: true)]
class SearchIndex
{
    public function __construct(
        private readonly Catalog $catalog,
        #[Autowire(env: 'SEARCH_URL')]
        private readonly string $url,
    ) {
    }

    public function add(string $sku): void
    {
        file_put_contents("$this->url/$sku", json_encode($this->catalog->find($sku)));
    }
}
