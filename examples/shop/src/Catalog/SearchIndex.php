<?php

namespace App\Catalog;

use App\Entity\Order;
use Symfony\Component\DependencyInjection\Attribute\Autoconfigure;
use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;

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

    #[AsEventListener(Order::PLACED, priority: -100)]
    public function refresh(Order $order): void
    {
        array_map($this->add(...), array_column($order->products, 'sku'));
    }
}
