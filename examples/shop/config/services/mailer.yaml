services:
    mailer.transport:
        class: App\Mailer\SmtpTransport
        arguments: ['%env(MAILER_DSN)%']

    mailer:
        class: App\Mailer\TransportMailer
        arguments: ['@mailer.transport']

    mailer.retry:
        class: App\Mailer\RetryMailer
        decorates: mailer
        decoration_priority: 10
        arguments: ['@.inner']

    # Decorates a decorator: its priority does not compare with those on "mailer".
    mailer.counting:
        class: App\Mailer\CountingMailer
        decorates: mailer.retry
        arguments: ['@.inner', '@metrics']

    App\Mailer\Mailer: '@mailer'

    # Decorates the alias only: whoever asks for "mailer" gets no signature.
    mailer.signed:
        class: App\Mailer\SignedMailer
        decorates: App\Mailer\Mailer
        arguments: ['@.inner', '@@exampleshop']

    newsletter:
        class: App\Notification\Newsletter
        public: true
        autowire: true
