import { describe, expect, it } from 'vitest';
import { compileApp } from '../support/php-app.ts';
import { argumentsOf, problemsOf } from '../support/projects.ts';

function keysOf(query: string, classes: string[], version?: string) {
  const graph = compileApp({
    version,
    classes: ["#[AutoconfigureTag('app.rule')] interface Rule {}", ...classes],
    services: [`user: { class: User, arguments: [${query}] }`],
  });
  const [collection] = argumentsOf(graph, 'user') as { items: { key: string }[] }[];
  return { keys: collection?.items.map((item) => item.key), problems: problemsOf(graph) };
}

describe('what a tagged class says about its place', () => {
  const classes = [
    "class A implements Rule { static function getDefaultRuleName() { return 'a'; } static function key() { return 'k'; } }",
    "#[AsTaggedItem('b', 5)] class B implements Rule {}",
    'class C implements Rule { static function getDefaultRulePriority() { return 9; } }',
  ];

  it("is read by a locator from methods named after the tag's last part, and from AsTaggedItem", () => {
    expect(keysOf('!tagged_locator app.rule', classes).keys).toEqual(['App\\C', 'b', 'a']);
  });

  it('is read from the method that the query names', () => {
    expect(keysOf('!tagged_iterator { tag: app.rule, default_index_method: key }', classes).keys).toEqual([
      'b',
      'k',
      'App\\C',
    ]);
  });

  it('did not order a locator before 7.0', () => {
    expect(keysOf('!tagged_locator app.rule', classes, '6.4.0').keys).toEqual(['App\\C', 'a', 'b']);
  });

  it('is reported where it cannot be evaluated', () => {
    const moody = 'class A implements Rule { static function getDefaultPriority() { return rand(); } }';
    expect(keysOf('!tagged_iterator app.rule', [moody]).problems).toEqual(['warning not-evaluated src/A.php:2']);
  });
});
