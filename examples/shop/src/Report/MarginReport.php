<?php

namespace App\Report;

use App\Mailer\Mailer;
use App\Pricing\Pricing;

final class MarginReport
{
    public function __construct(
        private readonly Pricing $pricing,
        private readonly iterable $exporters,
        private readonly Mailer $mailer,
    ) {
    }

    public function send(array $products, string $to): void
    {
        $prices = array_map($this->pricing->priceOf(...), $products);
        foreach ($this->exporters as $exporter) {
            $this->mailer->send($to, $exporter->export($prices));
        }
    }
}
