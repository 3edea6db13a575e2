<?php

namespace App\Promotion;

use Symfony\Component\DependencyInjection\Attribute\When;

#[When('dev')]
final class StaffDiscount implements Promotion
{
    public function apply(int $cents): int
    {
        return intdiv($cents, 2);
    }
}
