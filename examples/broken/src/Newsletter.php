<?php

namespace App;

final class Newsletter
{
    public function __construct(private readonly Mailer $mailer)
    {
    }
}
