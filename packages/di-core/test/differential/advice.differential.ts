import { describe, expect, it } from 'vitest';
import { explainAccess, explainChain, GraphIndex, predictOrder, snippetsFor } from '../../src/graph/index.ts';
import { compileFiles, type Files, withFolder } from '../support/projects.ts';
import { SYMFONY_VERSION, verdictsOn } from './symfony.ts';

const LAYER = '<?php namespace App; class %s { function __construct($inner = null) {} }';
const FILES = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'composer.lock': JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version: SYMFONY_VERSION }] }),
  'src/Layer.php': LAYER.replace('%s', 'Layer'),
  'src/MyDecorator.php': LAYER.replace('%s', 'MyDecorator'),
  'vendor/a/b/services.yaml': 'services:\n    cache: { class: App\\Layer, arguments: [1] }',
};
const layer = (id: string, priority: number) =>
  `${id}: { class: App\\Layer, decorates: s, decoration_priority: ${priority}, arguments: ['@.inner'] }`;
const config = (indent: string) =>
  [
    'imports: [../vendor/a/b/services.yaml, more.xml, more.php]\nservices:',
    ...['s: { class: App\\Layer, public: true }', layer('outer', 0), layer('inner', 10)].map((entry) => indent + entry),
  ].join('\n');
const xml = (inside: string) =>
  `<container xmlns="http://symfony.com/schema/dic/services"><services><service id="x" class="App\\Layer"/>${inside}</services></container>`;
const php = (inside: string) => `<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
return function (ContainerConfigurator $c) { $services = $c->services(); $services->set('p', 'App\\Layer'); ${inside} };`;
const app = (indent = '    '): Files => ({
  ...FILES,
  'config/services.yaml': config(indent),
  'config/more.xml': xml(''),
  'config/more.php': php(''),
});

const symfonyOn = (files: Files) => withFolder(files, (folder) => verdictsOn([folder])[0]);

it.each([
  ['yaml', '  ', (text: string) => ({ 'config/services.yaml': `${config('  ')}\n${text}` })],
  ['yaml', '    ', (text: string) => ({ 'config/services.yaml': `${config('    ')}\n${text}` })],
  ['xml', '    ', (text: string) => ({ 'config/more.xml': xml(text) })],
  ['php', '    ', (text: string) => ({ 'config/more.php': php(text) })],
] as const)('a new decorator in %s, pasted where it says, stands where it was asked for', (format, indent, paste) => {
  const index = new GraphIndex(compileFiles(app(indent)));
  const prediction = predictOrder(explainChain(index, 's'), { kind: 'insert', decorates: 's', gap: 1 });
  const [{ text }] = snippetsFor(index, prediction, format);
  const { chains, rejected } = symfonyOn({ ...app(indent), ...paste(text) });
  expect(rejected).toBeUndefined();
  expect(chains.s.map(([id]) => id)).toEqual(['outer', 'App\\MyDecorator', 'inner', 'inner.inner']);
});

// `.ci/run` runs this file again on a release that has the attribute.
describe.runIf(Number.parseFloat(SYMFONY_VERSION) >= 6.1)('as an attribute', () => {
  const { 'src/MyDecorator.php': _, ...others } = app();
  const discovering = {
    ...others,
    'src/Tax.php': `<?php namespace App;
use Symfony\\Component\\DependencyInjection\\Attribute\\AsDecorator;
#[AsDecorator('s', priority: 20)]
final class Tax implements \\Stringable { function __toString(): string { return ''; } }`,
    'config/services.yaml': `${config('    ')}\n    App\\: { resource: ../src/, autowire: true, autoconfigure: true }`,
  };
  const snippetFor = (trial) => {
    const index = new GraphIndex(compileFiles(discovering));
    return snippetsFor(index, predictOrder(explainChain(index, 's'), trial), 'attribute')[0].text;
  };
  const orderWith = (files: Files) => {
    const { chains, rejected } = symfonyOn({ ...discovering, ...files });
    return rejected ?? chains.s.map(([id]) => id).slice(0, -1);
  };

  it('a new decorator, saved where it says, stands where it was asked for', () => {
    const text = snippetFor({ kind: 'insert', decorates: 's', gap: 1 });
    expect(orderWith({ 'src/MyDecorator.php': text })).toEqual(['outer', 'App\\MyDecorator', 'inner', 'App\\Tax']);
  });

  it('a move replaces the attribute alone, and gives the order that was shown', () => {
    const text = snippetFor({ kind: 'move', layer: 'App\\Tax', gap: 0 });
    const moved = discovering['src/Tax.php'].replace(/#\[AsDecorator.*/, () => text);
    expect(orderWith({ 'src/Tax.php': moved })).toEqual(['App\\Tax', 'outer', 'inner']);
  });
});

it('a decorated id becomes public by the edit that is advised, at the line that is named', () => {
  const lines = config('    ').replace(', public: true', '').split('\n');
  const { advice } = explainAccess(
    new GraphIndex(compileFiles({ ...app(), 'config/services.yaml': lines.join('\n') })),
    's',
  );
  const at = advice.find((part) => part.kind === 'source').source.line - 1;
  const edited = lines.with(at, lines[at].replace(/ }$/, ', public: true }')).join('\n');
  expect(symfonyOn({ ...app(), 'config/services.yaml': edited }).aliases.s.public).toBe(true);
});

it("the alias that is advised for a vendor's service makes it public, and leaves its definition whole", () => {
  const { advice } = explainAccess(new GraphIndex(compileFiles(app())), 'cache');
  const entry = advice.findLast((part) => part.kind === 'code').text;
  const { aliases, services } = symfonyOn({ ...app(), 'config/services.yaml': `${config('    ')}\n    ${entry}` });
  expect(aliases['public.cache']).toMatchObject({ resolvesTo: 'cache', public: true });
  expect(services.cache).toMatchObject({ class: 'App\\Layer', arguments: { 0: 1 } });
});
