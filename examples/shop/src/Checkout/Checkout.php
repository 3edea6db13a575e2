<?php

namespace App\Checkout;

use App\Entity\Order;
use App\Payment\FraudCheck;
use App\Pricing\Pricing;
use App\Stock\Inventory;
use Psr\Container\ContainerInterface;
use Symfony\Component\DependencyInjection\Attribute\AutowireIterator;
use Symfony\Component\DependencyInjection\Attribute\AutowireLocator;
use Symfony\Contracts\EventDispatcher\EventDispatcherInterface;

final class Checkout
{
    public function __construct(
        private readonly Pricing $pricing,
        private readonly Inventory $inventory,
        private readonly FraudCheck $fraudCheck,
        #[AutowireLocator('app.payment_gateway', indexAttribute: 'alias')]
        private readonly ContainerInterface $gateways,
        #[AutowireIterator('app.order_rule')]
        private readonly iterable $rules,
        private readonly ?EventDispatcherInterface $events = null,
    ) {
    }

    public function place(Order $order, string $gateway): void
    {
        foreach ([$this->fraudCheck, ...$this->rules] as $rule) {
            $rule->check($order);
        }
        array_map($this->inventory->reserve(...), $order->products);
        $this->gateways->get($gateway)->charge(array_sum(array_map($this->pricing->priceOf(...), $order->products)));
        $this->events?->dispatch($order, Order::PLACED);
    }
}
