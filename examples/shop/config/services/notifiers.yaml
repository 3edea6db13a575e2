services:
    notifier.base:
        abstract: true
        arguments: ['@logger']
        calls:
            - setLocale: ['%shop.locale%']

    notifier.email:
        parent: notifier.base
        abstract: true
        class: App\Notification\EmailNotifier
        arguments: ['@App\Mailer\Mailer']

    notifier.customer:
        parent: notifier.email
        abstract: true
        arguments: [default.txt]

    notifier.order_placed:
        parent: notifier.customer
        arguments:
            index_2: order_placed.txt
        tags:
            - { name: app.notifier, priority: 10 }

    # Appended as a fourth argument, so the template stays default.txt. It needs "index_2".
    notifier.refund:
        parent: notifier.customer
        arguments: [refund.txt]
        tags: [app.notifier]

    # Calls append too: setLocale() runs twice.
    notifier.order_shipped:
        parent: notifier.customer
        arguments:
            index_2: order_shipped.txt
        calls:
            - setLocale: [de]
        tags: [app.notifier]

    # Tags are not inherited, so this is no app.notifier.
    notifier.review_request:
        parent: notifier.order_placed
        arguments:
            index_2: review_request.txt
