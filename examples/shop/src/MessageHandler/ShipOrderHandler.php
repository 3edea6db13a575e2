<?php

namespace App\MessageHandler;

use App\Entity\Order;
use App\Shipping\Dispatcher;
use Psr\Container\ContainerInterface;
use Psr\Log\LoggerInterface;
use Symfony\Component\Messenger\Attribute\AsMessageHandler;
use Symfony\Contracts\Service\ServiceSubscriberInterface;

#[AsMessageHandler]
final class ShipOrderHandler implements ServiceSubscriberInterface
{
    public function __construct(private readonly ContainerInterface $services)
    {
    }

    public static function getSubscribedServices(): array
    {
        return [Dispatcher::class, 'logger' => LoggerInterface::class];
    }

    public function __invoke(Order $order): void
    {
        $cost = $this->services->get(Dispatcher::class)->quote($order, 'post');
        $this->services->get('logger')->info("Shipped for $cost");
    }
}
