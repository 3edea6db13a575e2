<?php

namespace App\Promotion;

use Symfony\Component\DependencyInjection\Attribute\AsTaggedItem;

#[AsTaggedItem(priority: -10)]
final class RoundDown implements Promotion
{
    public function apply(int $cents): int
    {
        return $cents - $cents % 10;
    }
}
