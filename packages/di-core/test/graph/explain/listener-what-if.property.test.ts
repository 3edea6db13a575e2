import { expect, it } from 'vitest';
import { GraphIndex } from '../../../src/graph/index.ts';
import { explainEvent, listenerSnippets, predictListeners } from '../../../src/graph/views/index.ts';
import { Random } from '../../differential/random.ts';
import { callsOf, eventOf } from '../../support/events.ts';
import { compileFiles } from '../../support/projects.ts';

const SEEDS = Array.from({ length: 100 }, (_, seed) => seed);
const HEAD = `<?php namespace App; use Symfony\\Component\\EventDispatcher\\{EventSubscriberInterface, Attribute\\AsEventListener};`;

/** Each registration stands on a line of its own, so that a snippet can take its place. Few priorities make many ties. */
function randomApp(random: Random): Record<string, string> {
  const priority = () => random.below(4) - 1;
  const files = { 'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}' };
  const services = random
    .shuffled(['A', 'B', 'C', 'D', 'E'])
    .slice(random.below(4))
    .map((name) => {
      const kind = random.pick(['yaml', 'attribute', 'subscriber']);
      const pairs = ['one', 'two'].slice(random.below(2)).map((method) => `['${method}', ${priority()}]`);
      const members = {
        yaml: '{ function one() {} }',
        attribute: `{\n#[AsEventListener('e', priority: ${priority()})]\nfunction one() {} }`,
        subscriber: `implements EventSubscriberInterface { static function getSubscribedEvents() { return [\n'e' => [${pairs}],\n]; } }`,
      };
      files[`src/${name}.php`] = `${HEAD} class ${name} ${members[kind]}`;
      const tags = `\n        tags:\n            - { name: kernel.event_listener, event: e, method: one, priority: ${priority()} }`;
      return `    App\\${name}:${kind === 'yaml' ? tags : ' ~'}`;
    });
  return {
    ...files,
    'config/services.yaml': `services:\n    _defaults: { autoconfigure: true }\n${services.join('\n')}\n`,
  };
}

/** Does what the page tells the user to do. */
function apply(files: Record<string, string>, snippets, random: Random): Record<string, string> {
  const changed = { ...files };
  for (const { source, text } of snippets.filter(({ action }) => action === 'edit')) {
    changed[source.file] = changed[source.file]
      .split('\n')
      .with(source.line - 1, text.split('\n').at(-1))
      .join('\n');
  }
  const added = snippets.find(({ action }) => action === 'add');
  if (!added) return changed;
  const isConfig = added.format === 'yaml';
  changed['src/MyListener.php'] = isConfig ? `${HEAD} class MyListener {}` : added.text;
  const entry = isConfig ? added.text : '    App\\MyListener: ~';
  // Wherever the user declares it, it must land in the same place.
  const config = changed['config/services.yaml'];
  changed['config/services.yaml'] = random.chance(50)
    ? `${config}${entry}\n`
    : config.replace('true }\n', () => `true }\n${entry}\n`);
  return changed;
}

it("a listener's what-if, applied and compiled, gives the predicted order", () => {
  const verdicts = SEEDS.map((seed) => {
    const random = new Random(seed);
    const files = randomApp(random);
    const index = new GraphIndex(compileFiles(files));
    const event = explainEvent(index, eventOf(index.graph, 'e'));
    const { key: layer } = random.pick(event.listeners);
    const change = random.pick([
      { kind: 'priority', layer, priority: random.below(6) - 2 },
      { kind: 'move', layer, gap: random.below(event.listeners.length) },
      { kind: 'insert', decorates: 'listener', gap: random.below(event.listeners.length + 1) },
    ]);
    const prediction = predictListeners(event, change);
    const snippets = listenerSnippets(index, event, prediction, random.pick(['yaml', 'attribute', 'subscriber']));

    const predicted = prediction.order.map(
      ({ listener, priority }) =>
        `${listener?.service ?? 'App\\MyListener'} ${listener?.method ?? 'onEvent'} ${priority}`,
    );
    expect(callsOf(compileFiles(apply(files, snippets, random)), 'e'), `seed ${seed}`).toEqual(predicted);
    const place = prediction.order.findIndex(({ listener }) => listener?.key === change.layer);
    if (change.kind !== 'priority') expect(place, `seed ${seed}`).toBe(change.gap);
    return prediction.verdict;
  });
  expect(new Set(verdicts)).toEqual(new Set(['fits', 'renumber']));
});
