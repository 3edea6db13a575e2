import { describe, expect, it } from 'vitest';
import { compileApp } from '../../../support/php-app.ts';
import { problemsOf } from '../../../support/projects.ts';

describe("a service's class", () => {
  const compile = (service: string, code = 'class Cart { function setClock() {} }') =>
    compileApp({ classes: [code], services: [`it: { public: true, ${service} }`] });

  it("is missing where the project's own namespace has no file for it", () => {
    const graph = compile('class: App\\Kart');
    expect(graph.diagnostics).toMatchObject([
      { severity: 'warning', code: 'missing-class', hint: expect.stringContaining('src/Kart.php') },
    ]);
  });

  it('may be in a package that is not installed', () => {
    expect(compile('class: Acme\\Cart').diagnostics).toEqual([]);
  });

  it('cannot be an interface, unless a factory builds it', () => {
    expect(problemsOf(compile('class: App\\Port', 'interface Port {}'))).toEqual([
      'warning invalid-definition config/services.yaml:4',
    ]);
    expect(compile('class: App\\Port, factory: make_port', 'interface Port {}').diagnostics).toEqual([]);
  });

  it.each([
    [true, 'error'],
    [false, 'warning'],
  ])('must have the methods that are called (autowire: %s)', (autowire, severity) => {
    const graph = compile(`class: App\\Cart, autowire: ${autowire}, calls: [setClok: []]`);
    expect(graph.diagnostics).toMatchObject([{ severity, hint: 'Did you mean "setClock"?' }]);
  });

  it('may inherit methods from a class that is built into PHP', () => {
    expect(compile('class: App\\Bag, calls: [append: [1]]', 'class Bag extends \\ArrayObject {}').diagnostics).toEqual(
      [],
    );
  });
});
