import { expect, test } from 'vitest';
import { autowired, describeContainers } from '../support/containers.ts';

const APP = `
  import { AsDecorator, Autoconfigure, type AutowireIterator, Scoped } from 'di-explorer';
  export interface Mailer { send(): string }
  export class Smtp implements Mailer { send() { return 'smtp'; } }
  @AsDecorator<Mailer>() export class Retry implements Mailer { constructor(private inner: Mailer) {} send() { return 'retry ' + this.inner.send(); } }
  @AsDecorator<Mailer>() export class Log implements Mailer { constructor(private inner: Mailer) {} send() { return 'log ' + this.inner.send(); } }
  export abstract class Clock { abstract now(): string }
  export class SystemClock extends Clock { now() { return 'system'; } }
  @Autoconfigure({ shared: false }) export class Fresh { name = 'fresh'; }
  @Autoconfigure({ lazy: true, tags: ['sleepy'] }) export class Sleepy { name = 'sleepy'; }
  @Autoconfigure({ constructor: 'open' }) export class Db { name = 'db'; static async open() { return new Db(); } }
  @Scoped export class Session { name = 'session'; }
  @Scoped export class Main {
    constructor(private mailer: Mailer, private clock: Clock, private fresh: Fresh,
      private all: AutowireIterator<Sleepy, 'sleepy'>, private db: Db, private session: Session) {}
    run() { return [this.mailer.send(), this.clock.now(), this.fresh.name, [...this.all][0]?.name, this.db.name, this.session.name].join(); }
  }`;
const REAL = 'log retry smtp,system,fresh,sleepy,db,session';
const mock = { name: 'mock', send: () => 'mock', now: () => 'mock' };
const run = async (container) => (await container.createScope().getAsync('main')).run();

describeContainers((build) => {
  test('any service is replaced, for one container only', async () => {
    const { container, another, app } = await build(APP, autowired());
    for (const [id, options, replaced] of [
      ['Mailer', {}, 'log retry smtp'],
      ['./src/app.ts#Mailer', { keepDecorators: true }, 'smtp'],
      [app.Smtp, {}, 'smtp'],
      [app.Retry, {}, 'retry smtp'],
      [app.Clock, {}, 'system'],
      [app.SystemClock, {}, 'system'],
      [app.Fresh, {}, 'fresh'],
      [app.Sleepy, {}, 'sleepy'],
      [app.Db, {}, 'db'],
      [app.Session, {}, 'session'],
    ]) {
      expect(await run((await another()).override(id, mock, options))).toBe(REAL.replace(replaced, 'mock'));
    }
    expect(await run(container)).toBe(REAL);
  });

  test('a mock that would come too late, or names nothing, is refused', async () => {
    const { container, app } = await build(APP, autowired());
    expect(() => container.override('Mailr', mock)).toThrow('Did you mean "Mailer"?');
    expect(() => container.override(class Smtp {}, mock)).toThrow('There is no service "Smtp"');
    expect(() => container.override('Mailer', undefined)).toThrow('its replacement is undefined');
    expect(() => container.set(app.Smtp, mock)).toThrow('use override()');
    await run(container);
    for (const id of [app.Smtp, app.Fresh])
      expect(() => container.override(id, mock)).toThrow('before the first get()');
  });

  test('a class stands for the one service that is built from it, and its mock is not disposed of', async () => {
    const { container, app } = await build(
      'export class Db {}\nexport class Main { constructor(readonly db: Db) {} }',
      `services: { db: { class: '#Db' }, main: { class: '#Main', public: true, arguments: ['@db'] } }`,
    );
    const db = { dispose: () => expect.unreachable() };
    expect(container.override(app.Db, db).get('main').db).toBe(db);
    await container.dispose();
  });

  test('set reaches the users of a public service that is not shared', async () => {
    const { container } = await build(
      'export class Db {}\nexport class Main { constructor(readonly db: Db) {} }',
      autowired(`'#Db': { shared: false }\n  db: { alias: '#Db', public: true }`),
    );
    container.set('db', mock);
    expect(container.get('main').db).toBe(mock);
  });
});
