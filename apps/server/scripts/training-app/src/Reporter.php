<?php

namespace App;

use Acme\{AsStep, Step};

#[AsStep(priority: 5)]
final class Reporter extends Step
{
    public static function getSubscribedEvents(): array
    {
        return [self::EVENT => ['run', 10]];
    }

    public static function getSubscribedServices(): array
    {
        return ['step' => '?'.Step::class];
    }
}
