imports:
    - { resource: syntax.yaml }
    # The file is called decorators.yaml.
    - { resource: decorator.yaml }
    - { resource: decorators.yaml }
    - { resource: parents.yaml }
    - { resource: cycles.yaml }

parameters:
    admin_email: admin@shop.example

services:
    _defaults:
        public: true

    mailer:
        class: App\NativeMailer

    # No argument has this name.
    press_mailer:
        class: App\NativeMailer
        bind:
            $recipent: press@shop.example

    # A typo in the id of a service.
    newsletter:
        class: App\Newsletter
        arguments: ['@mailre']

    # A typo in the name of a parameter.
    admin_mailer:
        class: App\NativeMailer
        arguments: ['%admin_emial%']

    # A typo in a key.
    digest:
        class: App\NativeMailer
        argumnets: [digest@shop.example]

    # No class, and the id is not one.
    sitemap: ~

    # Autowiring cannot make up a string.
    App\Uploader:
        autowire: true

    # The constructor's parameter is called $recipient.
    support_mailer:
        class: App\NativeMailer
        arguments:
            $receiver: support@shop.example

    # Without its "@", this is a string and not the service.
    announcements:
        class: App\Newsletter
        arguments: [mailer]
