<?php

namespace App\Entity;

enum Currency: string
{
    case Euro = 'EUR';
    case Pound = 'GBP';
}
