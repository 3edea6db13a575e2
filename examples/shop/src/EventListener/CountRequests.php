<?php

namespace App\EventListener;

use App\Infrastructure\Metrics;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;

#[AsEventListener(event: 'kernel.request', priority: 100)]
final class CountRequests
{
    public function __construct(private readonly Metrics $metrics)
    {
    }

    public function __invoke(): void
    {
        $this->metrics->increment('request');
    }

    #[AsEventListener('order.placed')]
    public function countOrder(): void
    {
        $this->metrics->increment('order');
    }
}
