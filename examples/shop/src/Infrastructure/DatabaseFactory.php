<?php

namespace App\Infrastructure;

final class DatabaseFactory
{
    public function connect(string $url): Database
    {
        return new Database(new \PDO($url));
    }
}
