<?php

namespace App\Payment;

use App\Infrastructure\Database;

final class InvoiceGateway implements Gateway
{
    public function __construct(
        private readonly Database $database,
        private readonly bool $instalments,
    ) {
    }

    public function charge(int $cents): void
    {
        $this->database->rows('INSERT INTO debts VALUES (?, ?)', [$cents, $this->instalments]);
    }
}
