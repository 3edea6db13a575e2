<?php

namespace App;

final class Orders
{
    public function __construct(private readonly Invoices $invoices)
    {
    }
}
