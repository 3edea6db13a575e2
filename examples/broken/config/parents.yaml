services:
    _defaults:
        public: true

    base_mailer:
        class: App\NativeMailer
        abstract: true
        arguments: [root]

    # A typo in the id of the parent.
    sales_mailer:
        parent: base_mailr

    # The parent has one argument, so there is no index 1 to replace.
    billing_mailer:
        parent: base_mailer
        arguments:
            index_1: billing@shop.example

    # An abstract service is a template and cannot be injected.
    reminders:
        class: App\Newsletter
        arguments: ['@base_mailer']
