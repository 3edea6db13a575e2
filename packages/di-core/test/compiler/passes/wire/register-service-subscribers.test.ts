import { describe, expect, it } from 'vitest';
import { compileApp, ref, usesOf } from '../../../support/php-app.ts';
import { argumentsOf, problemsOf } from '../../../support/projects.ts';

const tagged = ['App\\User: { public: true, tags: [container.service_subscriber] }'];
const takesLocator = 'function __construct(\\Psr\\Container\\ContainerInterface $services) {}';
const subscriber = (list: string): string =>
  `class User { ${takesLocator} static function getSubscribedServices() { return ${list}; } }`;

describe('a service subscriber', () => {
  it('gets a locator of what it lists, without the optional services that do not exist', () => {
    const graph = compileApp({
      classes: ['class Clock {}', subscriber("[Clock::class, 'time' => Clock::class, 'log' => '?' . Log::class]")],
      services: tagged,
    });
    const items = ['App\\Clock', 'time'].map((key) => ({ key, value: ref('App\\Clock') }));
    expect(argumentsOf(graph, 'App\\User')).toEqual([{ kind: 'locator', items }]);
    expect(graph.diagnostics).toEqual([]);
  });

  it('takes the service that its tag gives for a key', () => {
    const graph = compileApp({
      classes: ['class Clock {}', subscriber("['time' => Clock::class]")],
      services: [
        'utc: { class: App\\Clock }',
        'App\\User: { tags: [{ name: container.service_subscriber, key: time, id: utc }] }',
      ],
    });
    expect(usesOf(graph, 'App\\User')).toEqual(['$services → utc']);
  });

  it('may list its services by SubscribedService methods', () => {
    const graph = compileApp({
      classes: [
        'class Clock {}',
        `class User { ${takesLocator} #[SubscribedService] private function clock(): Clock {} }`,
      ],
      services: tagged,
    });
    expect(argumentsOf(graph, 'App\\User')).toMatchObject([
      { items: [{ key: 'App\\User::clock', value: ref('App\\Clock') }] },
    ]);
  });

  it('fails on a required service that does not exist', () => {
    const graph = compileApp({ classes: [subscriber('[Gone::class]')], services: tagged });
    expect(problemsOf(graph)).toEqual(['error missing-service src/User.php:2']);
  });

  it('shows a list that cannot be evaluated as unknown', () => {
    const graph = compileApp({ classes: [subscriber('load_list()')], services: tagged });
    expect(argumentsOf(graph, 'App\\User')).toMatchObject([{ kind: 'unknown' }]);
  });
});
