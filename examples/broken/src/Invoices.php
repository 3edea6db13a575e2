<?php

namespace App;

final class Invoices
{
    public function __construct(private readonly Customers $customers)
    {
    }
}
