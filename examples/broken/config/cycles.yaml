parameters:
    # Each parameter is made of the other.
    site.url: 'https://%site.host%'
    site.host: '%site.url%/shop'

services:
    _defaults:
        public: true

    # Each of these three needs the next before it can be built.
    orders:
        class: App\Orders
        arguments: ['@invoices']

    invoices:
        class: App\Invoices
        arguments: ['@customers']

    customers:
        class: App\Customers
        arguments: ['@orders']

    # Two aliases that point at each other.
    postman: '@courier'
    courier: '@postman'
