<?php

namespace App\Command;

use App\Catalog\SearchIndex;
use App\Infrastructure\Database;
use Symfony\Component\Console\Attribute\AsCommand;
use Symfony\Component\Console\Command\Command;
use Symfony\Component\Console\Input\InputInterface;
use Symfony\Component\Console\Output\OutputInterface;

#[AsCommand('shop:reindex')]
final class ReindexCommand extends Command
{
    public function __construct(private readonly SearchIndex $index, private readonly Database $database)
    {
        parent::__construct();
    }

    protected function execute(InputInterface $input, OutputInterface $output): int
    {
        foreach ($this->database->rows('SELECT sku FROM products') as ['sku' => $sku]) {
            $this->index->add($sku);
        }

        return self::SUCCESS;
    }
}
