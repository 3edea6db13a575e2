import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { graphSchema } from '../src/graph/index.ts';
import { compare } from './support/compare.mjs';
import { compilePath } from './support/projects.ts';

const CASES = join(import.meta.dirname, 'cases');

describe.each(readdirSync(CASES))('agrees with Symfony: %s', (group) => {
  it.each(readdirSync(join(CASES, group)))('%s', (name) => {
    const folder = join(CASES, group, name);
    const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
    const { flags = [] } = expected;
    const environment = flags.includes('--env') ? flags[flags.indexOf('--env') + 1] : undefined;
    const graph = compilePath(folder, { strict: !expected.partial, environment });
    expect(compare(graph, expected)).toEqual([]);
    expect(graphSchema.parse(graph)).toEqual(graph);
  });
});
