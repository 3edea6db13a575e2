services:
    # Replaces the SMTP transport of services/mailer.yaml.
    mailer.transport:
        class: App\Mailer\FileTransport
        arguments: ['%kernel.project_dir%/var/mail.txt']

    mailer.redirect:
        class: App\Mailer\RedirectMailer
        decorates: mailer
        decoration_priority: -100
        arguments: ['@.inner', '%shop.admin_email%']

    # Never receives its inner service, so the remote check does not run.
    fraud_check.offline:
        class: App\Payment\OfflineFraudCheck
        decorates: fraud_check
