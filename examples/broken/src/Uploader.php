<?php

namespace App;

final class Uploader
{
    public function __construct(private readonly string $folder)
    {
    }
}
