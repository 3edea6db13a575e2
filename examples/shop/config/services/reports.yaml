services:
    # Wired to a layer, so it skips pricing.cache, pricing.log and pricing.audit.
    report:
        class: App\Report\MarginReport
        public: true
        arguments: ['@pricing.tax', !tagged_iterator app.exporter, '@mailer']

    report.legacy:
        class: App\Report\MarginReport
        public: true
        arguments: ['@price_calculator', !iterator ['@exporter.json'], '@mailer']
        deprecated:
            package: example/shop
            version: '2.0'
            message: 'The "%service_id%" service is deprecated, use "report" instead.'

    exporter.csv:
        class: App\Report\CsvExporter
        arguments: [!php/const App\Report\CsvExporter::SEMICOLON]
        tags:
            - { name: app.exporter, priority: 10 }

    # Takes the tag app.exporter from exporter.csv.
    exporter.gzip:
        class: App\Report\GzipExporter
        decorates: exporter.csv
        decoration_inner_name: exporter.csv.plain
        arguments: ['@exporter.csv.plain']

    exporter.json:
        class: App\Report\JsonExporter
        tags: [app.exporter]

    exporter.archive:
        stack:
            - App\Report\GzipExporter: ['@.inner']
            - App\Report\JsonExporter: ~

    report.stock:
        class: App\Report\StockReport
        public: true
        getters:
            getDatabase: '@database'
        properties:
            exporter: '@exporter.json'
