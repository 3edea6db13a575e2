<?php

namespace App\Checkout;

use App\Entity\Order;
use App\Pricing\Pricing;
use Symfony\Component\DependencyInjection\Attribute\AutowireCallable;
use Symfony\Component\DependencyInjection\Attribute\AutowireServiceClosure;

final class Invoices
{
    public function __construct(
        private readonly Pricing $pricing,
        #[AutowireServiceClosure('mailer')]
        private readonly \Closure $mailer,
        #[AutowireCallable(service: 'clock', method: 'now')]
        private readonly \Closure $now,
    ) {
    }

    public function send(Order $order): void
    {
        $total = array_sum(array_map($this->pricing->priceOf(...), $order->products));
        ($this->mailer)()->send($order->email, ($this->now)()->format('Y-m-d').": $total");
    }
}
