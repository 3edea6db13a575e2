services:
    # The list is never closed.
    unfinished:
        class: App\Newsletter
        arguments: ['@mailer'
