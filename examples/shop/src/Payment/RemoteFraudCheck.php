<?php

namespace App\Payment;

use App\Entity\Order;
use App\Infrastructure\HttpClient;

final class RemoteFraudCheck implements FraudCheck
{
    public function __construct(private readonly HttpClient $client)
    {
    }

    public function check(Order $order): void
    {
        $this->client->get("/score/$order->email")['ok'] ?: throw new \DomainException('Declined.');
    }
}
