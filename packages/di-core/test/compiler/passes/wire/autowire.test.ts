import { describe, expect, it } from 'vitest';
import { compileApp, ref, serviceIds } from '../../../support/php-app.ts';
import { argumentsOf, nodeOf } from '../../../support/projects.ts';

const user = (parameters: string): string => `class User { function __construct(${parameters}) {} }`;
const isPublic = ['App\\User: { public: true }'];

describe('autowiring by type', () => {
  it('names the parameter and the reason of each argument', () => {
    const graph = compileApp({
      classes: ['class Clock {}', user('int $size, Clock $clock')],
      services: ['App\\User: [3]'],
    });
    expect(nodeOf(graph, 'App\\User').arguments).toMatchObject([
      { key: 0, name: 'size', origin: { kind: 'declared' } },
      { key: 1, name: 'clock', origin: { kind: 'autowire', via: 'App\\Clock', source: { file: 'src/User.php' } } },
    ]);
  });

  it('takes an intersection where the aliases of its parts agree', () => {
    const classes = ['interface In {}', 'interface Out {}', 'class Pipe implements In, Out {}', user('Out&In $pipe')];
    expect(argumentsOf(compileApp({ classes }), 'App\\User')).toEqual([ref('App\\Pipe')]);
  });

  it('reports every argument that fails, in one run', () => {
    const graph = compileApp({ classes: [user('string $name, $other')], services: isPublic });
    expect(graph.diagnostics.map((it) => `${it.severity} ${/\$\w+/.exec(it.message)}`)).toEqual([
      'error $name',
      'error $other',
    ]);
  });

  it('says where a needed class was excluded', () => {
    const graph = compileApp({ classes: ['#[Exclude] class Order {}', user('Order $order')], services: isPublic });
    expect(graph.diagnostics[0]?.message).toContain('is excluded at src/Order.php:2');
  });

  it('suggests the target that was meant', () => {
    const graph = compileApp({
      classes: ['class Log {}', user("#[Target('audti')] Log $log")],
      services: [...isPublic, "App\\Log $audit: '@App\\Log'"],
    });
    expect(graph.diagnostics).toMatchObject([{ code: 'autowire-failed', hint: 'Did you mean "audit"?' }]);
  });
});

describe('two parameters that accept the inner service', () => {
  const compile = (version, members) =>
    compileApp({
      version,
      classes: [
        'interface Store {}',
        'class Disk implements Store {}',
        'class Memory implements Store {}',
        `#[AsDecorator(Disk::class)] class User { ${members} }`,
      ],
      services: isPublic,
    });

  it.each([
    ['6.4', ref('App\\User.inner')],
    ['7.1', null],
  ])('in one method, under Symfony %s', (version, first) => {
    const graph = compile(version, 'function __construct(?Store $a, ?Store $b) {}');
    expect(argumentsOf(graph, 'App\\User')).toEqual([first, null]);
  });

  it('get it in neither of two methods', () => {
    const graph = compile('6.4', 'function __construct(?Store $a) {} #[Required] function set(?Store $b) {}');
    expect(argumentsOf(graph, 'App\\User')).toEqual([null]);
    expect(nodeOf(graph, 'App\\User').calls).toMatchObject([{ method: 'set', arguments: [{ value: null }] }]);
  });

  it('fail where the first has no service of its type', () => {
    const graph = compile('6.4', 'function __construct(Store $a, ?Store $b) {}');
    expect(graph.diagnostics).toMatchObject([{ code: 'autowire-failed', message: expect.stringContaining('$a of') }]);
  });
});

describe('autowiring in part of a container', () => {
  it("takes a package's type to be a service from outside", () => {
    const graph = compileApp({
      strict: false,
      classes: [user('\\Psr\\Log\\LoggerInterface $log')],
      services: isPublic,
    });
    expect(nodeOf(graph, 'Psr\\Log\\LoggerInterface').kind).toBe('external');
    expect(graph.diagnostics).toEqual([]);
  });

  it('warns of a type in the own namespace that does not exist, as after a forgotten import', () => {
    const graph = compileApp({ strict: false, classes: [user('LoggerInterface $log')], services: isPublic });
    expect(graph.diagnostics).toMatchObject([{ severity: 'warning', hint: expect.stringContaining('imported') }]);
  });

  it.each(['string $name', '\\Acme\\Money $price'])('passes over a data class that holds its own kind: %s', (first) => {
    expect(compileApp({ strict: false, classes: [user(`${first}, ?User $parent = null`)] }).diagnostics).toEqual([]);
  });

  it('gives a decorator the inner service that is outside the input', () => {
    const graph = compileApp({
      strict: false,
      classes: [
        "#[AsDecorator('router')] class User implements \\Acme\\Router { function __construct(\\Acme\\Router $r) {} }",
      ],
    });
    expect(argumentsOf(graph, 'App\\User')).toEqual([ref('App\\User.inner')]);
  });
});

describe('autowiring by attribute', () => {
  it.each([
    ["#[Autowire(env: 'ON')] bool $it", '%env(bool:ON)%'],
    ["#[Autowire(env: 'KEY')] ?string $it = null", '%env(default::KEY)%'],
    ["#[Autowire(env: 'KEY')] \\Closure $it", { kind: 'env-closure', text: '%env(KEY)%' }],
    ['#[Lazy] Clock $it', ref('App\\Clock', { as: 'lazy' })],
    ['#[AutowireMethodOf(Clock::class)] \\Closure $now', ref('App\\Clock', { as: 'callable', method: 'now' })],
  ])('reads %s', (parameter, value) => {
    expect(argumentsOf(compileApp({ classes: ['class Clock {}', user(parameter)] }), 'App\\User')).toEqual([value]);
  });

  it('leaves an optional service that does not exist out of a locator', () => {
    const graph = compileApp({
      classes: ['class Clock {}', user("#[AutowireLocator(['time' => Clock::class, '?' . Gone::class])] $all")],
    });
    expect(argumentsOf(graph, 'App\\User')).toEqual([
      { kind: 'locator', items: [{ key: 'time', value: ref('App\\Clock') }] },
    ]);
  });

  it('declares an inline service, which is autowired and gets its parameters', () => {
    const graph = compileApp({
      parameters: 'size: 5',
      classes: [
        'class Clock {}',
        'class Pool { function __construct(int $size, Clock $clock) {} }',
        user("#[AutowireInline(Pool::class, ['%size%'])] Pool $pool"),
      ],
    });
    expect(argumentsOf(graph, '.anonymous.App\\User.1')).toEqual([5, ref('App\\Clock')]);
  });

  it('reports a built-in constructor that it cannot fill at the service', () => {
    const graph = compileApp({ classes: ['class User extends \\SplFileInfo {}'], services: isPublic });
    expect(graph.diagnostics).toMatchObject([{ code: 'autowire-failed', source: nodeOf(graph, 'App\\User').source }]);
  });

  it('ends where a class inlines itself', () => {
    const graph = compileApp({ classes: [user('#[AutowireInline(User::class)] $self')] });
    expect(argumentsOf(graph, serviceIds(graph).at(-1) ?? '')).toMatchObject([{ kind: 'unknown' }]);
  });
});
