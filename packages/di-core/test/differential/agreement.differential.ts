import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compare } from '../support/compare.mjs';
import { compilePath, type Files, withFolder } from '../support/projects.ts';
import { Random } from './random.ts';
import { randomClasses } from './random-classes.ts';
import { randomConfig } from './random-config.ts';
import { randomOrder } from './random-order.ts';
import { randomUnshared } from './random-unshared.ts';
import { SYMFONY_VERSION, verdictsOn } from './symfony.ts';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 500);
/** Starting PHP takes longer than compiling a container. */
const BATCH = 250;

const release = Number.parseFloat(SYMFONY_VERSION);
const LOCK = JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version: SYMFONY_VERSION }] });
const batches = Array.from({ length: Math.ceil(SEEDS / BATCH) }, (_, batch) =>
  Array.from({ length: Math.min(BATCH, SEEDS - batch * BATCH) }, (_, offset) => FIRST_SEED + batch * BATCH + offset),
);

describe.each([
  ['config alone', randomConfig],
  ['autowired classes', (random: Random) => randomClasses(random, release >= 6.4, release >= 8)],
  ['the order of files and tags', (random: Random) => randomOrder(random, release)],
  ['services that are not shared', randomUnshared],
])(`agrees with Symfony ${SYMFONY_VERSION}: %s`, (_, generate) => {
  it.each(batches.map((seeds) => [seeds[0], seeds]))('from seed %i', (_, seeds) => {
    const results = judge(seeds, generate);
    const disagreements = results.filter(({ problems }) => problems.length > 0).map(describeResult);
    expect(disagreements.length, disagreements.slice(0, 3).join('\n\n')).toBe(0);
    // Agreeing to refuse everything would prove little.
    if (seeds.length === BATCH) expect(results.filter(({ accepted }) => accepted).length).toBeGreaterThan(BATCH / 4);
  });
});

function judge(seeds: number[], generate: (random: Random) => Files) {
  const projects = seeds.map((seed) => ({ seed, files: generate(new Random(seed)) }));
  const all = projects.flatMap(({ seed, files }) =>
    Object.entries({ ...files, 'composer.lock': LOCK }).map(([name, text]) => [`${seed}/${name}`, text]),
  );
  return withFolder(Object.fromEntries(all), (root) => {
    const folders = seeds.map((seed) => join(root, String(seed)));
    return verdictsOn(folders).map((verdict, at) => {
      const problems: string[] = verdict.endless ? [] : compare(compilePath(folders[at], { strict: true }), verdict);
      return { ...projects[at], problems, accepted: !verdict.rejected && !verdict.endless };
    });
  });
}

function describeResult({ seed, files, problems }: ReturnType<typeof judge>[number]): string {
  const sources = Object.entries(files).map(([name, text]) => `--- ${name}\n${text}`);
  return [`Seed ${seed}:`, ...problems, ...sources].join('\n');
}
