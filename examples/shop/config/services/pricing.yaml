services:
    pricing:
        class: App\Pricing\ListPricing
        public: true
        arguments: [!php/enum App\Entity\Currency::Euro]

    pricing.discount:
        class: App\Pricing\DiscountPricing
        decorates: pricing
        decoration_priority: 20
        arguments: ['@.inner', !tagged_iterator app.promotion]

    pricing.tax:
        class: App\Pricing\TaxPricing
        decorates: pricing
        decoration_priority: 5
        arguments:
            $inner: '@.inner'
            $rate: '%shop.vat%'

    # These two tie at priority 0. The one declared later is further out.
    pricing.audit:
        class: App\Pricing\AuditPricing
        decorates: pricing
        arguments: ['@.inner', '@database']

    pricing.log:
        class: App\Pricing\LogPricing
        decorates: pricing
        arguments: ['@.inner', '@logger', '@?debug.stopwatch']

    pricing.cache:
        class: App\Pricing\CachePricing
        decorates: pricing
        decoration_priority: -10
        arguments: ['@.inner', '@store']

    App\Pricing\Pricing: '@pricing'

    price_calculator:
        alias: App\Pricing\Pricing
        public: true
        deprecated:
            package: example/shop
            version: '2.3'
            message: 'The "%alias_id%" alias is deprecated, use "pricing" instead.'
