import { expect, test } from 'vitest';
import { autowired, describeContainers } from '../support/containers.ts';

const REPOS = `
  export interface Repo<T> { all(): T[] }
  export interface User { name: string }
  export interface Order { total: number }
  export class UserRepo implements Repo<User> { all() { return [{ name: 'ada' }]; } }`;
const ORDERS = 'export class OrderRepo implements Repo<Order> { all() { return [{ total: 3 }]; } }';

describeContainers((build) => {
  test('the only Repo<User> is not given to one who asks for a Repo<Order>', async () => {
    await expect(
      build(`${REPOS}\nexport class Main { constructor(readonly orders: Repo<Order>) {} }`, autowired()),
    ).rejects.toThrow(
      /needs "[^"]*#Repo<[^"]*#Order>", but the service of .* is a "[^"]*#Repo<[^"]*#User>"\. \(src\/app.ts:6\)/,
    );
  });

  test('each type argument gets its own implementation, through parents, aliases and markers', async () => {
    const { container, app } = await build(
      `import type { AutowireServiceClosure, Lazy } from 'di-explorer';
      ${REPOS}
      export abstract class Table<Row> implements Repo<Row> { all(): Row[] { return []; } }
      export class OrderRepo extends Table<Order> {}
      export abstract class Crud<T> { constructor(readonly repo: Repo<T>) {} }
      export class Orders extends Crud<Order> {}
      type Users = Repo<User>;
      export class Main {
        values: unknown[];
        constructor(a: Users, b: Repo<Order> | null, c: Table<Order>, d: Orders, e: Lazy<Repo<Order>>, f: AutowireServiceClosure<Repo<User>>) {
          this.values = [a, b, c, d.repo, e, f()];
        }
      }`,
      autowired(),
    );
    const { UserRepo, OrderRepo } = app;
    expect(container.get('main').values.map((it) => it.constructor)).toEqual([
      UserRepo,
      OrderRepo,
      OrderRepo,
      OrderRepo,
      OrderRepo,
      UserRepo,
    ]);
  });

  test('AsAlias and AsDecorator keep their type arguments', async () => {
    const { container } = await build(
      `import { AsAlias, AsDecorator } from 'di-explorer';
      ${REPOS}
      @AsAlias() ${ORDERS}
      @AsAlias<Repo<User>>() export class Admins implements Repo<User> { all() { return [{ name: 'root' }]; } }
      @AsDecorator<Repo<User>>()
      export class Buyers implements Repo<User> {
        constructor(private orders: Repo<Order>, private inner: Repo<User>) {}
        all() { return this.inner.all().map(({ name }) => ({ name: name + this.orders.all()[0]?.total })); }
      }
      export class Main { constructor(readonly users: Repo<User>, readonly orders: Repo<Order>) {} }`,
      autowired(),
    );
    const { users, orders } = container.get('main');
    expect([...users.all(), ...orders.all()]).toEqual([{ name: 'root3' }, { total: 3 }]);
  });

  test('config names a type with its arguments, in an alias, a definition and a binding', async () => {
    const { container } = await build(
      `export interface Box<T, Label = string> { value: T; label?: Label }
      export interface User { name: string }
      export const box = <T>(value: T): Box<T> => ({ value });
      export class Main { constructor(readonly a: Box<number>, readonly b: Box<User, string>, readonly c: Box<string[]>) {} }`,
      autowired(
        `'#Box<number>': { factory: '#box', arguments: [1] }
  user: { factory: '#box', arguments: [{ name: ada }] }
  list: { factory: '#box', arguments: [[x]] }
  '#Box<User>': '@user'`,
        `bind: { '#Box<Array<string>>': '@list' }`,
      ),
    );
    expect({ ...container.get('main') }).toEqual({
      a: { value: 1 },
      b: { value: { name: 'ada' } },
      c: { value: ['x'] },
    });
  });

  test('a factory’s return type counts', async () => {
    const code = `${REPOS.replace('export class', 'class')}
      export const open = (): Repo<User> => new UserRepo();
      export class Main { constructor(readonly orders: Repo<Order>) {} }`;
    await expect(build(code, autowired(`'#Repo': { factory: '#open' }`))).rejects.toThrow(
      /is a "[^"]*#Repo<[^"]*#User>"/,
    );
  });

  test('a decorator of the bare type is not bypassed', async () => {
    const { container, app } = await build(
      `${REPOS}
      export class Cached { constructor(readonly inner: Repo<User>) {} all() { return this.inner.all(); } }
      export class Main { constructor(readonly users: Repo<User>, readonly any: Repo<unknown>) {} }`,
      autowired(`'#Cached': { decorates: '#Repo' }`),
    );
    const { users, any } = container.get('main');
    expect(users).toStrictEqual(new app.Cached(new app.UserRepo()));
    expect(any).toBe(users);
  });

  test('a decorator wraps one instance of a generic class, and leaves the others', async () => {
    const { container, app } = await build(
      `import { AsDecorator } from 'di-explorer';
      export interface Queue<T> { push(item: T): void }
      export class MemoryQueue<T> implements Queue<T> { push(_: T) {} }
      @AsDecorator<Queue<string>>() export class Trimming implements Queue<string> { constructor(readonly inner: Queue<string>) {} push() {} }
      export class Main { constructor(readonly texts: Queue<string>, readonly numbers: Queue<number>) {} }`,
      autowired(),
    );
    const { texts, numbers } = container.get('main');
    expect([texts, numbers]).toStrictEqual([new app.Trimming(new app.MemoryQueue()), new app.MemoryQueue()]);
    expect(texts.inner).not.toBe(numbers);
  });

  test('a generic class has one instance for each type argument, wired by that', async () => {
    const { container, app } = await build(
      `${REPOS}
      ${ORDERS}
      export interface Cache<T> { items: T[]; clear(): void }
      export class MemoryCache<T> implements Cache<T> { items: T[] = []; clear() {} }
      export class Report<T> { constructor(readonly repo: Repo<T>, readonly cache: Cache<T>) {} }
      export class Main { constructor(readonly users: Report<User>, readonly orders: Report<Order>, readonly cache: Cache<User>) {} }`,
      autowired(),
    );
    const { users, orders, cache } = container.get('main');
    expect([users.repo.constructor, orders.repo.constructor]).toEqual([app.UserRepo, app.OrderRepo]);
    expect([users.cache === cache, orders.cache === cache]).toEqual([true, false]);
  });
});
