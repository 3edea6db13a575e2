<?php

namespace App;

class Customers
{
    public function __construct(private readonly Orders $orders)
    {
    }
}
