services:
    logger:
        class: App\Infrastructure\StreamLogger
        arguments: ['%kernel.logs_dir%/%kernel.environment%.log', '[%%s] %%s']

    database.factory:
        class: App\Infrastructure\DatabaseFactory

    database:
        class: App\Infrastructure\Database
        factory: ['@database.factory', connect]
        arguments: ['%env(resolve:DATABASE_URL)%']
        lazy: true

    clock:
        class: App\Infrastructure\Clock
        constructor: in
        arguments: ['%shop.timezone%']

    clock.now:
        from_callable: ['@clock', now]
        public: true

    store:
        class: App\Infrastructure\MemoryStore

    store.catalog:
        class: App\Infrastructure\MemoryStore

    metrics:
        class: App\Infrastructure\Metrics

    features:
        class: App\Infrastructure\Features
        public: true
        arguments: ['%shop.features%']

    # The application sets this one while it runs.
    current_order:
        class: App\Entity\Order
        synthetic: true
        public: true

    Psr\Log\LoggerInterface: '@logger'
    App\Infrastructure\Clock: '@clock'
    App\Infrastructure\Database: '@database'
    App\Infrastructure\Metrics: '@metrics'
    App\Infrastructure\Store: '@store'
    App\Infrastructure\Store $catalogStore: '@store.catalog'
