import { expect, it } from 'vitest';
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

it("the alias that is advised for a vendor's service makes it public, and leaves its definition whole", () => {
  const { advice } = explainAccess(new GraphIndex(compileFiles(app())), 'cache');
  const entry = advice.findLast((part) => part.kind === 'code').text;
  const { aliases, services } = symfonyOn({ ...app(), 'config/services.yaml': `${config('    ')}\n    ${entry}` });
  expect(aliases['public.cache']).toMatchObject({ resolvesTo: 'cache', public: true });
  expect(services.cache).toMatchObject({ class: 'App\\Layer', arguments: { 0: 1 } });
});
