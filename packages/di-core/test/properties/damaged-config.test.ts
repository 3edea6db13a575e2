import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { graphSchema } from '../../src/graph/index.ts';
import { mutationsOf } from '../support/mutate.ts';
import { compileFiles } from '../support/projects.ts';

const CASES = join(import.meta.dirname, '..', 'cases', 'config');
const RUNS = Number(process.env.MUTATION_RUNS ?? 400);

function samples(extension) {
  return readdirSync(CASES, { recursive: true })
    .filter((name) => name.endsWith(`.${extension}`))
    .sort()
    .map((name) => readFileSync(join(CASES, name), 'utf8'));
}

const COMMON = [
  '%',
  '%%',
  '"',
  "'",
  '\n',
  '\t',
  '\\',
  '\0',
  '__proto__',
  '.inner',
  '-1',
  '1e999',
  'null',
  '<<<<<<< a\n',
];
const YAML = [
  '[',
  ']',
  '{',
  '}',
  ': ',
  '- ',
  '~',
  '@',
  '@?',
  '@=',
  '&a ',
  '*a',
  '<<: ',
  '!service ',
  '!php/const ',
  '? ',
];
const XML = ['<', '>', '/>', '&', '&x;', '<!--', '<![CDATA[', ' id=""', ' parent="a"', ' type="service"', '<service/>'];
const INI = '[parameters]\na = 1\nb[] = "x;y"\nb[k] = on ; why\n[parameters@dev]\nc = %a%\n';

it.each([
  ['yaml', samples('yaml'), YAML],
  ['xml', samples('xml'), XML],
  ['ini', [INI], ['[', ']', '=', ';', '[]']],
])('damaged %s ends in a valid graph, with a line on each problem', (extension, texts, tokens) => {
  const damaged = fc.oneof(...texts.map((text) => mutationsOf(text, [...COMMON, ...tokens])));
  fc.assert(
    fc.property(damaged, fc.boolean(), (text, strict) => {
      const graph = graphSchema.parse(compileFiles({ [`config/services.${extension}`]: text }, { strict }));
      expect(graph.diagnostics.filter(({ source }) => !source?.line)).toEqual([]);
    }),
    { seed: 20_263, numRuns: RUNS },
  );
});
