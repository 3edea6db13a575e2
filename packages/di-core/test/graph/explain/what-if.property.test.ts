import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { explainChain } from '../../../src/graph/explain/chain.ts';
import { snippetsFor } from '../../../src/graph/explain/snippets.ts';
import { decoratorsOf, insertionAt, predictOrder } from '../../../src/graph/explain/what-if.ts';
import { indexOf } from '../../support/index-of.ts';

const COMPOSER = JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } });
const phpClass = (code) => `<?php
namespace App;
use Symfony\\Component\\DependencyInjection\\Attribute\\{AsDecorator, AutowireDecorated};
${code}`;
const phpConfig = (code) => `<?php
namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
return static function (ContainerConfigurator $container): void {
    $services = $container->services();
    ${code}
};`;
const xmlConfig = (code) =>
  `<container xmlns="http://symfony.com/schema/dic/services"><services>${code}</services></container>`;

const CONSTRUCTOR = '{ public function __construct(#[AutowireDecorated] object $inner) {} }';
const classOf = (id) => id.slice('App\\'.length);

/**
 * How a user of each format declares a decorator, applies an edit to it, and saves it. Each declaration has a file of
 * its own, so that one chain mixes the formats.
 */
const FORMATS = {
  yaml: {
    declare: ({ id, decorates, priority }) =>
      stringify({ services: { [id]: { decorates, decoration_priority: priority, arguments: ['@.inner'] } } }),
    edit(text, { id, text: snippet }) {
      return stringify({ services: { [id]: { ...parse(text).services[id], ...parse(snippet)[id] } } });
    },
    files: (id, text) => ({ [`config/${classOf(id)}.yaml`]: text.startsWith(' ') ? `services:\n${text}` : text }),
  },
  xml: {
    declare: ({ id, decorates, priority }) =>
      `<service id="${id}" decorates="${decorates}" decoration-priority="${priority}"><argument type="service" id=".inner"/></service>`,
    edit: (text, snippet) => snippet.text.replace(/<!--.*-->/, /<argument.*\/>/.exec(text)[0]),
    files: (id, text) => ({ [`config/${classOf(id)}.xml`]: xmlConfig(text) }),
  },
  php: {
    declare: ({ id, decorates, priority }) =>
      `$services->set('${id}')->decorate('${decorates}', null, ${priority})->args([service('.inner')]);`,
    edit: (text, snippet) => `${text}\n${snippet.text}`,
    files: (id, text) => ({ [`config/${classOf(id)}.php`]: phpConfig(text) }),
  },
  attribute: {
    declare: ({ id, decorates, priority }) =>
      `#[AsDecorator('${decorates}', priority: ${priority})] class ${classOf(id)} ${CONSTRUCTOR}`,
    edit: (text, snippet) => text.replace(/#\[AsDecorator.*?\)\]/, () => snippet.text),
    files: (id, text) => ({
      [`config/${classOf(id)}.yaml`]: stringify({ services: { [id]: { autowire: true, autoconfigure: true } } }),
      [`src/${classOf(id)}.php`]: text.startsWith('<?php') ? text : phpClass(text),
    }),
  },
};

/** The chain of `entry`, an alias of `core`, from declarations in this order. */
function compile(declarations) {
  const files = Object.assign({}, ...declarations.map(({ id, format, text }) => FORMATS[format].files(id, text)));
  const imports = Object.keys(files)
    .filter((file) => file.startsWith('config/'))
    .map((file) => ({ resource: file.slice('config/'.length) }));
  const services = { core: { class: 'App\\Core' }, entry: { alias: 'core', public: true } };
  const index = indexOf({
    'composer.json': COMPOSER,
    'config/services.yaml': stringify({ imports, services }),
    ...files,
  });
  expect(index.graph.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { index, chain: explainChain(index, 'entry') };
}

const format = fc.constantFrom(...Object.keys(FORMATS));
// A narrow range, so that ties and full gaps are common.
const priority = fc.integer({ min: -2, max: 2 });

/** The first decorates `entry`; each other one that, the alias's target, or an earlier decorator. */
const declarations = fc
  .array(fc.record({ format, priority, target: fc.nat(7) }), { minLength: 2, maxLength: 7 })
  .map((layers) =>
    layers.map(({ format, priority, target }, n) => {
      const decorates = n === 0 || target < 4 ? 'entry' : target < 6 ? 'core' : `App\\D${target % n}`;
      const id = `App\\D${n}`;
      return { id, format, text: FORMATS[format].declare({ id, decorates, priority }) };
    }),
  );

function checkSuggestions(changeOf) {
  const property = fc.property(declarations, fc.nat(), fc.nat(), priority, format, (before, a, b, priority, format) => {
    const { index, chain } = compile(before);
    const prediction = predictOrder(chain, changeOf(chain, a % (chain.layers.length - 1), b, priority));
    expect(prediction.verdict).not.toBe('unknown');

    const snippets = snippetsFor(index, prediction, format);
    const after = before.map((declaration) => {
      const snippet = snippets.find(({ id }) => id === declaration.id);
      if (!snippet) return declaration;
      expect(snippet.format).toBe(declaration.format);
      return { ...declaration, text: FORMATS[snippet.format].edit(declaration.text, snippet) };
    });
    // The promise holds wherever the new decorator is declared.
    const added = snippets.find(({ action }) => action === 'add');
    if (added) after.splice(b % (after.length + 1), 0, added);

    expect(compile(after).chain.layers.map(({ name, priority }) => [name, priority])).toEqual(
      prediction.order.map(({ layer, priority }) => [layer?.name ?? added.id, priority]),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 80 });
}

it('a typed priority gives the predicted order once its snippet is applied', () => {
  checkSuggestions((chain, place, _, priority) => ({ kind: 'priority', layer: chain.layers[place].id, priority }));
});

it('a moved layer lands where it was put', () => {
  checkSuggestions((chain, place, gap) => {
    const { id, decorates } = chain.layers[place];
    const change = { kind: 'move', layer: id, gap: gap % decoratorsOf(chain, decorates).length };
    const peers = predictOrder(chain, change).order.filter(({ layer }) => layer.decorates === decorates);
    expect(peers[change.gap].layer.id).toBe(id);
    return change;
  });
});

it('a new decorator lands where it was asked for', () => {
  checkSuggestions((chain, place, step) => {
    const asked = place + (step % 2);
    const change = insertionAt(chain, asked);
    expect(predictOrder(chain, change).order.findIndex(({ layer }) => !layer)).toBe(asked);
    return change;
  });
});
