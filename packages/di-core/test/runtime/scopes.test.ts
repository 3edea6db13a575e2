import { expect, test } from 'vitest';
import { ScopeException } from '../../src/index.ts';
import { autowired, describeContainers } from '../support/containers.ts';

const SHOP = `
  import { Exclude, Scoped } from 'di-explorer';
  export const log: string[] = [];
  @Exclude export class Request { constructor(readonly user: string) {} }
  export class Db { dispose() { log.push('db'); } }
  @Scoped export class Cart {
    constructor(readonly request: Request, readonly db: Db) {}
    dispose() { log.push('cart of ' + this.request.user); }
  }
  export class Prices { constructor(readonly cart: Cart) {} }`;
const shop = (more = '') =>
  autowired(`request: { synthetic: true, scope: request, class: '#Request' }
  '#Request': '@request'
  '#Prices': { shared: false }
  ${more}`);

describeContainers((build) => {
  test('each scope builds its own, from the values that it is given, and shares the rest', async () => {
    const { container, app } = await build(
      `${SHOP}\n@Scoped() export class Main { constructor(readonly cart: Cart, readonly prices: Prices) {} }`,
      shop(),
    );
    const [ada, bob] = ['ada', 'bob'].map((user) => container.createScope({ request: new app.Request(user) }));
    const [first, second] = [ada.get('main'), bob.get('main')];
    expect([first.cart.request.user, second.cart.request.user]).toEqual(['ada', 'bob']);
    expect([ada.get('main') === first, first.prices.cart === first.cart, first.cart.db === second.cart.db]).toEqual([
      true,
      true,
      true,
    ]);

    await ada.dispose();
    expect(app.log).toEqual(['cart of ada']);
    expect(() => ada.get('main')).toThrow("after the scope's disposal");
    expect(bob.get('main')).toBe(second);
    await container.dispose();
    expect(app.log).toEqual(['cart of ada', 'db']);
    expect(() => bob.get('main')).toThrow("after the container's disposal");
  });

  test('each misuse says what to do', async () => {
    const { container } = await build(
      `${SHOP}\nexport class Main extends Cart {}`,
      shop(`db: { alias: '#Db', public: true }`),
    );
    expect(() => container.get('main')).toThrow(ScopeException);
    expect([
      container.has('main'),
      container.createScope().has('main'),
      container.createScope().has('request'),
    ]).toEqual([false, true, false]);
    expect(() => container.createScope().get('main')).toThrow(`createScope({ 'request': … })`);
    expect(() => container.createScope({ db: {} })).toThrow('"db" cannot be set in a scope');
    expect(() => container.createScope({ reqest: {} })).toThrow('"reqest" cannot be set in a scope');
    expect(() => container.set('request', {})).toThrow('Give it to createScope()');
  });

  test.each([
    [
      'prices: Prices',
      /"[^"]*#Main" is shared, but holds "[^"]*#Cart".*#Main → [^ ]*#Prices → [^ ]*#Cart\. \(src\/app.ts:11\)/,
    ],
    ["cart: import('di-explorer').Lazy<Cart>", /#Main → [^ ]*#Cart/],
    ['request: Request', /#Main → request/],
  ])('a shared service that takes %s is refused, with the path', async (parameter, message) => {
    await expect(build(`${SHOP}\nexport class Main { constructor(readonly ${parameter}) {} }`, shop())).rejects.toThrow(
      message,
    );
  });

  test('proxies, closures, collections, the container and actions stay in their scope', async () => {
    const { container, app } = await build(
      `${SHOP}
      import type { AutowireIterator, AutowireServiceClosure, Container, Lazy } from 'di-explorer';
      @Scoped export class Main {
        constructor(readonly lazy: Lazy<Cart>, readonly closure: AutowireServiceClosure<Cart>,
          readonly all: AutowireIterator<Cart, 'cart'>, readonly container: Container) {}
      }
      export class Controller { show(cart: Cart, prices: Prices) { return [cart.request.user, prices.cart === cart]; } }`,
      shop(`'#Cart': { tags: [cart] }\n  '#Controller': { tags: [controller.service_arguments] }`),
    );
    const [ada, bob, idle] = ['ada', 'bob', 'idle'].map((user) =>
      container.createScope([['request', new app.Request(user)]]),
    );
    const [first, second, third] = [ada, bob, idle].map((scope) => scope.get('main'));
    const usersOf = ({ lazy, closure, all }) => [lazy, closure(), ...all].map(({ request }) => request.user).join();
    expect([usersOf(second), usersOf(first)]).toEqual(['bob,bob,bob', 'ada,ada,ada']);
    expect(first.container).toBe(ada);
    expect(bob.invoke(app.Controller, 'show')).toEqual(['bob', true]);
    await idle.dispose();
    expect(() => third.closure()).toThrow("after its scope's disposal");
  });

  test('concurrent scopes await their own async services, in a cycle too', async () => {
    const { container, app } = await build(
      `${SHOP}
      export class Transaction {
        user = '';
        main?: Main;
        async begin(request: Request) { await new Promise((done) => setTimeout(done, request.user.length)); this.user = request.user; }
        setMain(main: Main) { this.main = main; }
        async commit() { await 0; log.push('commit ' + this.user); }
      }
      @Scoped export class Main { constructor(readonly transaction: Transaction) {} }`,
      shop(`'#Transaction': { scope: request, calls: [[begin], [setMain]], disposer: commit }`),
    );
    const serve = async (user) => {
      const scope = container.createScope({ request: new app.Request(user) });
      const [main, again] = await Promise.all([scope.getAsync('main'), scope.getAsync('main')]);
      await scope.dispose();
      return [main.transaction.user, main === again, main.transaction.main === main];
    };
    expect(await Promise.all(['augusta', 'bo'].map(serve))).toEqual([
      ['augusta', true, true],
      ['bo', true, true],
    ]);
    expect(app.log.sort()).toEqual(['commit augusta', 'commit bo']);
  });

  test('after start, get builds a scoped service that needs an async shared one', async () => {
    const { container, app } = await build(
      `${SHOP}\nexport const open = async () => new Db();\nexport class Main extends Cart {}`,
      shop(`'#Db': { factory: '#open' }`),
    );
    const scope = container.createScope({ request: new app.Request('ada') });
    expect(() => scope.get('main')).toThrow('getAsync');
    await container.start();
    expect(scope.get('main').db).toBeInstanceOf(app.Db);
  });

  test('a scope does not dispose of a shared service that its factory hands on', async () => {
    const { container, app } = await build(
      `${SHOP}\nexport const pick = (db: Db): Db => db;\nexport class Main {}`,
      shop(`picked: { factory: '#pick', scope: request, public: true }`),
    );
    const scope = container.createScope();
    scope.get('picked');
    await scope.dispose();
    expect(app.log).toEqual([]);
  });

  test('an unknown scope is refused', async () => {
    await expect(build('export class Main {}', autowired(`'#Main': { scope: session }`))).rejects.toThrow(
      'no scope "session"',
    );
  });
});
