<?php

namespace App;

class Orders
{
    public function __construct(private readonly Invoices $invoices)
    {
    }
}
