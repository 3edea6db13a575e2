<?php

namespace App\Promotion;

use Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag;

#[AutoconfigureTag('app.promotion')]
interface Promotion
{
    public function apply(int $cents): int;
}
