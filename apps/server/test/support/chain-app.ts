export const SECRET = 'hunter2-do-not-share';

/** An app whose `mailer` has two decorators. `log` runs first unless its priority passes 5. */
export function chainApp(logPriority = 0, more = '') {
  return {
    'config/services.yaml': `services:
  mailer: { class: Smtp, public: true, arguments: ['${SECRET}'] }
  retry: { class: Retry, decorates: mailer, decoration_priority: 5, arguments: ['@.inner'] }
  log: { class: Log, decorates: mailer, decoration_priority: ${logPriority}, arguments: ['@.inner'] }
  postman: '@mailer'
  base: { class: Sender, abstract: true, arguments: ['@postman'] }
  news: { parent: base, public: true }
  clock: { class: Clock }
  ${more}
`,
  };
}

/** Would colour a terminal, and start a workflow command of its own. */
export const HOSTILE_ID = 'x\u001b[31m<b>\n::error::y';
