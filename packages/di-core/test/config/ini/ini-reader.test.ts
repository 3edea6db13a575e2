import { expect, it } from 'vitest';
import { compileFiles, problemsOf } from '../../support/projects.ts';

const compile = (ini) => compileFiles({ 'config/services.ini': ini });
const parameter = (ini, name = 'a') => compile(ini).parameters.find((it) => it.name === name);

it.each([
  ['12', 12],
  ['1.5', 1.5],
  ['on', true],
  ['none', false],
  ['null', null],
  ['"12"', 12],
  ['"on" ; a comment', true],
  ["'12' ; a comment", '12'],
  [`"'12'"`, '12'],
  ['"x ; y" ; a comment', 'x ; y'],
  ['two words ; a comment', 'two words'],
  ['@mailer', '@mailer'],
  ['', ''],
])('reads %s as %j', (written, value) => {
  expect(parameter(`[parameters]\na = ${written}`).value).toBe(value);
});

it('builds an array from keys in brackets', () => {
  expect(parameter('[parameters]\na[] = x\na[k] = y').value.items).toEqual([
    { key: 0, value: 'x' },
    { key: 'k', value: 'y' },
  ]);
});

it("reads the environment's section last, and no other section", () => {
  const ini = '[parameters@dev]\na = dev\n[parameters]\na = all\n[parameters@prod]\na = prod\n[other]\na = other';
  expect(parameter(ini)).toMatchObject({ value: 'dev', source: { line: 2 } });
});

it('reports a line that is no assignment, and goes on', () => {
  const graph = compile('[parameters]\n[oops\na = 1');
  expect(problemsOf(graph)).toEqual(['error syntax-error config/services.ini:2']);
  expect(graph.parameters.at(-1)).toMatchObject({ name: 'a', value: 1 });
});
