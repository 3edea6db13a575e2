<?php

namespace App\Infrastructure;

class Database
{
    public function __construct(private readonly \PDO $pdo)
    {
    }

    public function rows(string $sql, array $values = []): array
    {
        $statement = $this->pdo->prepare($sql);
        $statement->execute($values);

        return $statement->fetchAll();
    }
}
