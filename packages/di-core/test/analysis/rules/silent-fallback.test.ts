import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const ALIASES = ["App\\Road: '@App\\Slow'", "App\\Road $expressRoad: '@App\\Fast'"];
const fallbacks = (parameter: string, services = ALIASES, version = '7.2.0') => {
  const classes = [
    'interface Road {}',
    'class Slow implements Road {}',
    'class Fast implements Road {}',
    `class Van { function __construct(${parameter}) {} }`,
  ];
  return findings(
    compileApp({ classes, services: [...services, 'App\\Van: { public: true }'], version }),
    'silent-fallback',
  );
};

test.each(['$expresRoad', '$expressroad', '$expressRoads'])('%s narrowly misses a named alias', (name) => {
  expect(fallbacks(`Road ${name}`)).toEqual([expect.stringContaining('Name the parameter $expressRoad')]);
});

test.each(['$road', '$expressRoad', '$scenicRoad'])('%s gets what was meant', (name) => {
  expect(fallbacks(`Road ${name}`)).toEqual([]);
});

test('a Target without an alias is ignored before 6.3, and on an optional parameter', () => {
  expect(fallbacks("#[Target('scenic')] Road $road", ALIASES, '6.2.0')).toEqual([
    expect.stringContaining('gets the default'),
  ]);
  expect(fallbacks("#[Target('scenic')] ?Road $road = null")).toEqual([expect.stringContaining('stays null')]);
  expect(fallbacks("#[Target('express.road')] Road $road")).toEqual([]);
});

test('an optional parameter that two services fit, unless it asks for data', () => {
  expect(fallbacks('?Road $road = null', [])).toHaveLength(1);
  expect(fallbacks('?\\Throwable $previous = null', ['a: { class: Exception }', 'b: { class: Error }'])).toEqual([]);
});
