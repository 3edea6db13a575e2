<?php

namespace Symfony\Component\DependencyInjection\Loader\Configurator;

use App\Shipping\Dispatcher;
use App\Shipping\DispatcherSetup;
use App\Shipping\FlatRates;
use App\Shipping\FreeAbove;
use App\Shipping\FuelSurcharge;
use Symfony\Component\DependencyInjection\ContainerInterface;

return static function (ContainerConfigurator $container): void {
    $container->parameters()->set('shipping.free_above', 3);

    $services = $container->services();

    foreach (['post' => 490, 'courier' => 990] as $carrier => $cents) {
        $services->set('shipping.'.$carrier, FlatRates::class)
            ->args([$cents])
            ->tag('app.carrier', ['alias' => $carrier]);
    }

    $services->set('shipping.free_above', FreeAbove::class)
        ->decorate('shipping.post')
        ->args([service('.inner'), param('shipping.free_above')]);

    // Freight comes from an optional bundle. Without it, this decorator is dropped.
    $services->set('shipping.fuel_surcharge', FuelSurcharge::class)
        ->decorate('shipping.freight', null, 0, ContainerInterface::IGNORE_ON_INVALID_REFERENCE)
        ->args([service('.inner')]);

    $services->set('shipping.dispatcher_setup', DispatcherSetup::class)
        ->args([service('features')]);

    $services->set('shipping.dispatcher', Dispatcher::class)
        ->public()
        ->args([tagged_locator('app.carrier', 'alias')])
        ->configurator([service('shipping.dispatcher_setup'), 'configure']);

    $services->alias(Dispatcher::class, 'shipping.dispatcher');
};
