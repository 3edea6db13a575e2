<?php

namespace App;

class Invoices
{
    public function __construct(private readonly Customers $customers)
    {
    }
}
