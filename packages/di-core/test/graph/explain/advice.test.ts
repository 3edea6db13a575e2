import { describe, expect, it } from 'vitest';
import {
  explainAccess,
  explainChain,
  explainService,
  GraphIndex,
  phraseText,
  predictOrder,
  snippetFormats,
  snippetsFor,
} from '../../../src/graph/index.ts';
import { indexOf } from '../../support/index-of.ts';
import { compileApp } from '../../support/php-app.ts';
import { nodeOf } from '../../support/projects.ts';

const withVendor = (vendor: string) =>
  indexOf({
    'vendor/a/b/services.yaml': `services:\n${vendor}`,
    'config/services.yaml': 'imports: [../vendor/a/b/services.yaml]\nservices:\n  own: { class: Own }',
  });
const adviceOn = (index: GraphIndex, id: string) => phraseText(explainAccess(index, id).advice ?? []);

describe('to fetch a private service', () => {
  it("one sets public on one's own, and adds an alias of a vendor's", () => {
    const index = withVendor('  cache: { class: Cache }');
    expect(adviceOn(index, 'own')).toContain('set public: true where it is declared (config/services.yaml:3)');
    expect(adviceOn(index, 'cache')).toMatch(
      /fetch it, add a public alias .* config\/services.yaml: public.cache: \{ alias: cache, public: true \}/,
    );
  });

  it('one is sent to the original of a decorated id, and never to its decorator', () => {
    const index = indexOf({
      'vendor/a/b/services.yaml': 'services:\n  cache: { class: Cache }',
      'config/services.yaml': `imports: [../vendor/a/b/services.yaml]
services:
  own: { class: Own }
  around.own: { class: Around, decorates: own }
  around.cache: { class: Around, decorates: cache }`,
    });
    expect(adviceOn(index, 'own')).toContain('where it is declared (config/services.yaml:3)');
    expect(adviceOn(index, 'cache')).not.toContain('where it is declared');
  });

  it('one is not sent to a deprecated alias', () => {
    const old = "  old: { alias: cache, public: true, deprecated: { package: a, version: '1' } }";
    expect(adviceOn(withVendor(`  cache: { class: Cache }\n${old}`), 'cache')).not.toContain('old');
  });
});

it('the container itself need not be set', () => {
  const index = indexOf("services: { a: { class: A, arguments: ['@service_container'] } }");
  expect(phraseText(explainAccess(index, 'service_container').reason)).toBe('It is the container itself.');
});

it("a vendor's child is not told to repeat a tag", () => {
  const index = withVendor('  base: { class: B, abstract: true, tags: [t] }\n  child: { parent: base }');
  expect(explainService(index, 'child').filter(({ tone, advice }) => tone === 'warning' || advice)).toEqual([]);
});

it('a final class is not advised to be lazy', () => {
  const cycle = (second: string) =>
    compileApp({
      classes: ['final class A { function __construct(B $b) {} }', `${second} B { function __construct(A $a) {} }`],
      services: ['App\\A: { public: true }'],
      version: '6.4.0',
    });
  expect(cycle('class').diagnostics[0]?.hint).toContain('Make "App\\B" lazy');
  expect(cycle('final class').diagnostics[0]?.hint).toContain('cannot be made lazy');
  expect(nodeOf(cycle('class'), 'App\\A').cannotBeLazy).toBe(true);
});

describe('the snippet for a new decorator', () => {
  const insert = (index: GraphIndex, format?) =>
    snippetsFor(index, predictOrder(explainChain(index, 's'), { kind: 'insert', decorates: 's', gap: 0 }), format)[0];
  const CHAIN = ['s: { class: S, autowire: false }', 'd: { class: D, decorates: s, autowire: false }'];

  it.each(['6.2.0', '7.2.0'])('as an attribute is a whole file that adds the layer, on Symfony %s', (version) => {
    const app = { classes: ['class Other {}'], services: CHAIN, version };
    const { text, place } = insert(new GraphIndex(compileApp(app)), 'attribute');
    expect(phraseText(place)).toBe('Save it as src/MyDecorator.php.');
    const after = new GraphIndex(compileApp({ ...app, files: { 'src/MyDecorator.php': text } }));
    expect(explainChain(after, 's').layers[0]).toMatchObject({ name: 'App\\MyDecorator', inner: 'received' });
  });

  it('is not offered as an attribute where no rule would find the class', () => {
    expect(snippetFormats(indexOf(`services:\n  ${CHAIN.join('\n  ')}`))).not.toContain('attribute');
  });

  it("in a Drupal module has the module's namespace and the file's indentation", () => {
    const index = indexOf({ 'shop.services.yml': `services:\n  ${CHAIN.join('\n  ')}` });
    expect(insert(index).text).toMatch(/^ {2}Drupal\\shop\\MyDecorator:\n {4}decorates: s\n/);
  });
});
