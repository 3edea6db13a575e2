services:
    # Moves the counter inside the cache, so that it counts real queries only.
    App\Catalog\CountingCatalog:
        decorates: App\Catalog\SqlCatalog
        decoration_priority: 20
        arguments: ['@.inner', '@metrics']
