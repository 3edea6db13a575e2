<?php

namespace App\Mailer;

use App\Infrastructure\Metrics;

final class CountingMailer implements Mailer
{
    public function __construct(
        private readonly Mailer $inner,
        private readonly Metrics $metrics,
    ) {
    }

    public function send(string $to, string $text): void
    {
        $this->metrics->increment('mail');
        $this->inner->send($to, $text);
    }
}
