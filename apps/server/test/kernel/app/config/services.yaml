services:
  _defaults: { autowire: true, autoconfigure: true }
  App\:
    resource: ../src/
    exclude: ../src/Kernel.php
  App\Signed:
    decorates: audit.writer
    decoration_priority: 20
    arguments: ["@.inner"]
  App\Desk:
    public: true
    arguments: ["@audit.writer"]
