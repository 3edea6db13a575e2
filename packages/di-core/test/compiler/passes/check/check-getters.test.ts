import { describe, expect, it } from 'vitest';
import { compileApp } from '../../../support/php-app.ts';
import { problemsOf } from '../../../support/projects.ts';

const withGetter = (code: string) =>
  compileApp({ classes: [code], services: ['it: { class: App\\It, getters: { getName: x } }'] });

describe('getter injection', () => {
  it.each([
    'class It { protected function getName() {} }',
    'abstract class It { abstract function getName(); }',
    'class It extends \\Acme\\Base {}',
  ])('accepts %s', (code) => {
    expect(withGetter(code).diagnostics).toEqual([]);
  });

  it.each([
    ['class It { function getName($short = false) {} }', 'takes arguments'],
    ['class It { private function getName() {} }', 'is private'],
    ['class It { final function getName() {} }', 'the method is final'],
    ['class It { static function getName() {} }', 'is static'],
    ['final class It { function getName() {} }', 'App\\It is final'],
    ['class It {}', 'has no such method'],
    ['abstract class It { abstract function getName(); abstract function getAge(); }', 'leaves getAge() abstract'],
  ])('refuses %s', (code, reason) => {
    const graph = withGetter(code);
    expect(problemsOf(graph)).toEqual(['error invalid-definition config/services.yaml:4']);
    expect(graph.diagnostics[0]?.message).toContain(reason);
  });
});
