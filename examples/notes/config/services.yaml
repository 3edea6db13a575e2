parameters:
  env(NOTES_FILE): notes.json

services:
  _defaults:
    autowire: true
    autoconfigure: true

  _instanceof:
    ./src/app/routes/route.ts#Route:
      tags: [route]
      scope: request

  app:
    resource: ../src/app/

  ./src/app/store/file-store.ts#FileStore:
    arguments: ["%env(NOTES_FILE)%"]
    calls: [[open]]
    disposer: close

  request:
    synthetic: true
    scope: request

  fastify#FastifyRequest: "@request"

  router:
    alias: ./src/app/routes/router.ts#Router
    public: true
