<?php

namespace App;

final class Customers
{
    public function __construct(private readonly Orders $orders)
    {
    }
}
