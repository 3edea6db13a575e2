<?php

namespace App\Controller;

use App\Catalog\Catalog;
use App\Pricing\Pricing;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Attribute\AsController;
use Symfony\Component\Routing\Attribute\Route;

#[AsController]
final class ProductController
{
    #[Route('/products/{sku}')]
    public function __invoke(string $sku, Catalog $catalog, Pricing $pricing): JsonResponse
    {
        return new JsonResponse($pricing->priceOf($catalog->find($sku)));
    }
}
