<?php

namespace App\Promotion;

use Symfony\Component\DependencyInjection\Attribute\AsTaggedItem;
use Symfony\Component\DependencyInjection\Attribute\Autowire;

#[AsTaggedItem(priority: 10)]
final class SeasonSale implements Promotion
{
    public function __construct(
        #[Autowire(param: 'shop.sale_percent')]
        private readonly int $percent,
    ) {
    }

    public function apply(int $cents): int
    {
        return intdiv($cents * (100 - $this->percent), 100);
    }
}
