kit:
  cache: ~
  hosts: example.org
  pools:
    - { name: main, size: 2 }
