import { describe, expect, it } from 'vitest';
import { compileApp } from '../../../support/php-app.ts';
import { argumentsOf, problemsOf } from '../../../support/projects.ts';

describe('constants', () => {
  const classes = ["enum Size: string { case Big = 'L'; }", 'class Limits { const MAX = 2 * 5; }'];
  const withArgument = (argument: string) =>
    compileApp({ classes, services: [`user: { class: User, arguments: [${argument}] }`] });

  it.each([
    ['!php/const App\\Limits::MAX', 10],
    ['!php/enum App\\Size::Big', { kind: 'enum', name: 'App\\Size::Big' }],
    ['!php/enum App\\Size::Big->value', 'L'],
    ['!php/const Acme\\Level::HIGH', { kind: 'constant', name: 'Acme\\Level::HIGH' }],
  ])('reads %s', (argument, value) => {
    const graph = withArgument(argument);
    expect(argumentsOf(graph, 'user')).toEqual([value]);
    expect(graph.diagnostics).toEqual([]);
  });

  it('refuses one that a known class does not have', () => {
    expect(problemsOf(withArgument('!php/const App\\Limits::MIN'))).toEqual([
      'error invalid-argument config/services.yaml:4',
    ]);
  });
});
