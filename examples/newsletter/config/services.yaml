parameters:
  newsletter.sender: "%env(SENDER)%"
  env(SENDER): news@example.com

services:
  _defaults:
    autowire: true
    autoconfigure: true
    bind:
      $signature: The Newsletter Team

  app:
    resource: ../src/
    exclude: ../src/main.ts

  ./src/subscribers/subscribers.ts#Subscribers:
    constructor: open
    arguments: [["ada@example.com", "grace@example.com"]]

  section:
    abstract: true
    class: ./src/newsletter/section.ts#TextSection

  section.welcome:
    parent: section
    arguments: [Welcome, Here is what happened this week.]
    tags: [{ name: newsletter.section, priority: 10 }]

  section.releases:
    parent: section
    arguments: [Releases, Version 2 is out.]
    tags: [newsletter.section]

  newsletter:
    alias: ./src/newsletter/newsletter.ts#Newsletter
    public: true
