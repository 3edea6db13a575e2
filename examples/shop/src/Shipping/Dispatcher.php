<?php

namespace App\Shipping;

use App\Entity\Order;
use Psr\Container\ContainerInterface;

final class Dispatcher
{
    public bool $express = false;

    public function __construct(private readonly ContainerInterface $carriers)
    {
    }

    public function quote(Order $order, string $carrier): int
    {
        return $this->carriers->get($carrier)->costOf($order) * ($this->express ? 2 : 1);
    }
}
