import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Graph } from '../../src/graph/index.ts';
import { compilePath, nodeOf, withFolder } from '../support/projects.ts';
import { Random } from './random.ts';
import { randomListeners } from './random-listeners.ts';
import { SYMFONY_VERSION } from './symfony.ts';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 300) }, (_, offset) => FIRST_SEED + offset);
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
    const script = join(import.meta.dirname, 'dispatcher-facts.php');
    const verdicts = execFileSync('php', [script, ...folders], { encoding: 'utf8' })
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

function callsIn(graph: Graph) {
  const calls = (graph.events ?? []).map(({ name, dispatcher = 'event_dispatcher', listeners }) => [
    `${dispatcher} ${name}`,
    listeners.map(({ service, method }) => `${nodeOf(graph, service).class} ${method}`),
  ]);
  return Object.fromEntries(calls);
}
