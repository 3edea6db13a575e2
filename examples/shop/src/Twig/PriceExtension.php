<?php

namespace App\Twig;

use App\Pricing\Pricing;
use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Twig\Extension\AbstractExtension;
use Twig\TwigFilter;

final class PriceExtension extends AbstractExtension
{
    public function __construct(
        #[Autowire(lazy: true)]
        private readonly Pricing $pricing,
    ) {
    }

    public function getFilters(): array
    {
        return [new TwigFilter('price', $this->pricing->priceOf(...))];
    }
}
