<?php

namespace App\Payment;

use App\Infrastructure\HttpClient;

final class HttpGateway implements Gateway
{
    public function __construct(
        private readonly HttpClient $client,
        private readonly string $key,
    ) {
    }

    public function charge(int $cents): void
    {
        $this->client->get("/charge/$cents?key=$this->key");
    }
}
