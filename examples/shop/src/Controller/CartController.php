<?php

namespace App\Controller;

use App\Checkout\Cart;
use App\Checkout\Checkout;
use App\Checkout\Invoices;
use App\Entity\Order;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Attribute\AsController;
use Symfony\Component\Routing\Attribute\Route;

#[AsController]
final class CartController
{
    public function __construct(private readonly Cart $cart)
    {
    }

    #[Route('/cart/{sku}', methods: 'POST')]
    public function add(string $sku): JsonResponse
    {
        $this->cart->add($sku);

        return new JsonResponse($this->cart->total());
    }

    #[Route('/checkout/{email}', methods: 'POST')]
    public function pay(string $email, Checkout $checkout, Invoices $invoices): JsonResponse
    {
        $order = new Order($email, $this->cart->products);
        $checkout->place($order, 'card');
        $invoices->send($order);

        return new JsonResponse();
    }
}
