<?php

namespace App\Payment;

interface Gateway
{
    public function charge(int $cents): void;
}
