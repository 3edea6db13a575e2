services:
    _defaults:
        public: true

    alerts:
        class: App\NativeMailer

    # Asks for the decorated id, which is now itself. It needs '@.inner'.
    alerts.loud:
        class: App\LoudMailer
        decorates: alerts
        arguments: ['@alerts']

    # Never receives its inner service, so no mail is sent.
    mailer.silent:
        class: App\SilentMailer
        decorates: mailer

    # Decorates an id that does not exist.
    mailer.loud:
        class: App\LoudMailer
        decorates: mailler
        arguments: ['@.inner']
