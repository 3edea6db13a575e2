import { describe, expect, it } from 'vitest';
import { compileApp } from '../../../support/php-app.ts';
import { argumentsOf, nodeOf } from '../../../support/projects.ts';

describe('bindings', () => {
  const classes = ['class User { function __construct(string $folder) {} }'];

  it('remember their line and their parameter', () => {
    const graph = compileApp({ classes, parameters: 'home: /srv', defaults: "bind: { string $folder: '%home%' }" });
    expect(nodeOf(graph, 'App\\User').arguments).toMatchObject([
      { value: '/srv', written: '%home%', origin: { kind: 'binding', via: 'string $folder', source: { line: 2 } } },
    ]);
  });

  it('suggest the name that an unused one meant', () => {
    const graph = compileApp({ classes, defaults: 'bind: { $fodler: x }' });
    expect(graph.diagnostics).toMatchObject([{ code: 'unused-binding', hint: 'Did you mean "$folder"?' }]);
  });

  it('may be meant for a constructor that cannot be read', () => {
    const graph = compileApp({
      strict: false,
      classes: ['class User extends \\Acme\\Base {}'],
      defaults: 'bind: { $x: 1 }',
    });
    expect(graph.diagnostics).toEqual([]);
  });
});

it('a cycle through a binding is an error even where another argument cannot be autowired', () => {
  const classes = ['interface Absent {}', 'class Loop { function __construct(Absent $it, ?Loop $next = null) {} }'];
  const errors = (defaults: string) =>
    compileApp({ classes, defaults }).diagnostics.flatMap(({ severity, code }) => (severity === 'error' ? code : []));
  expect(errors('')).toEqual([]);
  expect(errors("bind: { $next: '@App\\Loop' }")).toEqual(['circular-reference']);
});

it('binds a parameter with a target by its own name since 7.4', () => {
  const classes = ["class A { public function __construct(#[Target('main')] $first = null) {} }"];
  const bound = (version: string) =>
    argumentsOf(compileApp({ classes, version, defaults: 'bind: { $first: 1 }' }), 'App\\A');
  expect([bound('7.2'), bound('7.4')]).toEqual([[], [1]]);
});
