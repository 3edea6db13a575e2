import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { type Graph, GraphIndex } from '../../src/graph/index.ts';
import { explainEvent, listenerSnippets, predictListeners } from '../../src/graph/views/index.ts';
import { compileFiles, compilePath, nodeOf, withFolder } from '../support/projects.ts';
import { Random } from './random.ts';
import { randomListeners } from './random-listeners.ts';
import { SYMFONY_VERSION } from './symfony.ts';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 300) }, (_, offset) => FIRST_SEED + offset);
const SCRIPT = join(import.meta.dirname, 'dispatcher-facts.php');
const LOCK = JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version: SYMFONY_VERSION }] });

it(`calls random listeners in the order of a real dispatcher of Symfony ${SYMFONY_VERSION}`, () => {
  // One PHP process loads them all, so each has a namespace of its own.
  const files = SEEDS.flatMap((seed) =>
    Object.entries({ ...randomListeners(new Random(seed)), 'composer.lock': LOCK }).map(([name, text]) => [
      `${seed}/${name}`,
      String(text).replace(/\bApp\b/g, `App${seed}`),
    ]),
  );
  withFolder(Object.fromEntries(files), (root) => {
    const folders = SEEDS.map((seed) => join(root, String(seed)));
    const verdicts = execFileSync('php', [SCRIPT, ...folders], { encoding: 'utf8' })
      .trim()
      .split('\n');
    expect(verdicts.filter((line) => line !== '{}').length).toBeGreaterThan(SEEDS.length / 2);
    for (const [at, folder] of folders.entries()) {
      const graph = compilePath(folder);
      expect(callsIn(graph), `seed ${SEEDS[at]}`).toEqual(JSON.parse(verdicts[at]));
      expect(graph.unknownListeners, `seed ${SEEDS[at]}`).toBeUndefined();
    }
  });
});

it("a vendor's listener moves as predicted once the compiler pass of its snippet is added", () => {
  const vendored = `services:
    _defaults: { public: true }
    event_dispatcher: { class: Symfony\\Component\\EventDispatcher\\EventDispatcher }
    side: '@event_dispatcher'
    a: { class: ArrayObject, tags: [{ name: kernel.event_listener, event: e, method: count, priority: 5 }] }
    b: { class: SplStack, tags: [{ name: kernel.event_listener, event: e, method: count }] }`;
  const files = {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'config/services.yaml': 'imports: [{ resource: ../vendor/acme/shop/services.yaml }]',
    'vendor/acme/shop/services.yaml': vendored,
  };
  const index = new GraphIndex(compileFiles(files));
  const event = explainEvent(index, index.graph.events[0]);
  const [snippet] = listenerSnippets(
    index,
    event,
    predictListeners(event, { kind: 'move', layer: 'b::count', gap: 0 }),
  );
  const verdict = withFolder({ ...files, 'pass.php': `<?php ${snippet.text}` }, (folder) =>
    JSON.parse(execFileSync('php', [SCRIPT, folder], { encoding: 'utf8' })),
  );
  expect(verdict['event_dispatcher e']).toEqual(['SplStack count', 'ArrayObject count']);
});

function callsIn(graph: Graph) {
  const calls = (graph.events ?? []).map(({ name, dispatcher = 'event_dispatcher', listeners }) => [
    `${dispatcher} ${name}`,
    listeners.map(({ service, method }) => `${nodeOf(graph, service).class} ${method}`),
  ]);
  return Object.fromEntries(calls);
}
