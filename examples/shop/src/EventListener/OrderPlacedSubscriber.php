<?php

namespace App\EventListener;

use App\Entity\Order;
use Symfony\Component\DependencyInjection\Attribute\AutowireIterator;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;

final class OrderPlacedSubscriber implements EventSubscriberInterface
{
    public function __construct(
        #[AutowireIterator('app.notifier')]
        private readonly iterable $notifiers,
    ) {
    }

    public static function getSubscribedEvents(): array
    {
        return ['order.placed' => 'notify'];
    }

    public function notify(Order $order): void
    {
        foreach ($this->notifiers as $notifier) {
            $notifier->notify($order);
        }
    }
}
