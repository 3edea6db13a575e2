imports:
    - { resource: shop.conf, type: ini }
    - { resource: 'services/*.yaml' }
    - { resource: services/payment.xml }
    - { resource: services/shipping.php }
    - { resource: services_local.yaml, ignore_errors: not_found }

parameters:
    shop.domain: shop.example
    shop.admin_email: 'admin@%shop.domain%'
    shop.vat: 0.2
    shop.sale_percent: 15
    shop.locale: en
    shop.features:
        express: true
        instalments: false
        'checkout_%shop.locale%': true

services:
    _defaults:
        autowire: true
        autoconfigure: true
        bind:
            string $adminEmail: '%shop.admin_email%'

    _instanceof:
        App\Checkout\OrderRule:
            tags: [app.order_rule]

    App\:
        resource: '../src/'
        exclude:
            - '../src/Entity/'
            - '../src/Kernel.php'
            # These are wired by name, in services/.
            - '../src/{Infrastructure,Mailer,Notification,Payment,Pricing,Report,Shipping}/'

    App\Checkout\Cart:
        shared: false

    cart:
        alias: App\Checkout\Cart
        public: true

    checkout:
        alias: App\Checkout\Checkout
        public: true

    basket:
        alias: App\Checkout\Cart
        public: true
        deprecated: { package: example/shop, version: '2.0', message: 'The "%alias_id%" alias is now called "cart".' }

    # The resource rule above registers this class too, so it hears each event twice.
    order.placed_subscriber:
        class: App\EventListener\OrderPlacedSubscriber

when@prod:
    parameters:
        shop.sale_percent: 10

    services:
        store:
            class: App\Infrastructure\FileStore
            arguments: ['%kernel.cache_dir%/store', '%store.lifetime%']
