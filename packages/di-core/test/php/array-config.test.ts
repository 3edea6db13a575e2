import { expect, it } from 'vitest';
import { argumentsOf, nodeOf, problemsOf } from '../support/projects.ts';
import { compilePhp, ref } from './support.ts';

const HEAD = '<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;\n';
const compile = (code, others?, options?) => compilePhp(`${HEAD}return ${code};`, others, options);

it('autowires and autoconfigures with App::config(), unless its defaults say otherwise', () => {
  const flagsOf = (code) => {
    const { autowire, autoconfigure } = nodeOf(compile(code), 'a');
    return [autowire, autoconfigure];
  };
  const services = (defaults = '') => `['services' => [${defaults} 'a' => ['class' => 'A']]]`;
  expect(flagsOf(`App::config(${services()})`)).toEqual([true, true]);
  expect(flagsOf(`App::config(['when@dev' => ${services()}])`)).toEqual([true, true]);
  expect(flagsOf(`App::config(${services(`'_defaults' => ['autowire' => false],`)})`)).toEqual([undefined, true]);
  expect(flagsOf(services())).toEqual([undefined, undefined]);
});

it("takes YAML's keys and spellings beside the functions", () => {
  const graph = compile(
    `App::config([
      'imports' => [['resource' => __DIR__.'/more.yaml']],
      'services' => ['alias' => '@b', 'a' => ['class' => 'A', 'arguments' => ['@b', service('b'), '@@', param('p'), $env]]],
    ])`,
    { 'config/more.yaml': '{ parameters: { p: 1 }, services: { b: { class: B } } }' },
  );
  expect(argumentsOf(graph, 'a')).toEqual([ref('b'), ref('b'), '@', 1, 'dev']);
  expect(nodeOf(graph, 'alias').target).toBe('b');
  expect(problemsOf(graph)).toEqual([]);
});

it('points at the line of a wrong key', () => {
  const graph = compile(`App::config(['services' => [\n'a' => ['class' => 'A',\n'argumens' => []]]])`);
  expect(problemsOf(graph)).toEqual(['error invalid-config config/services.php:4']);
  expect(graph.diagnostics[0].hint).toContain('arguments');
});

it.each([
  `Vendor\\Ids::MAILER => ['class' => 'X']`,
  '...more()',
  `'x' => mystery()`,
  `'x' => ['class' => 'X', 'tags' => [mystery()]]`,
  `'x' => ['class' => 'X', 'calls' => [['setY', mystery()]]]`,
  `'x' => ['class' => 'X', 'factory' => [mystery(), 'make']]`,
])('keeps the other services beside %s', (entry) => {
  const graph = compile(`App::config(['services' => [\n${entry},\n'a' => ['class' => 'A']]])`);
  expect(problemsOf(graph)).toEqual(['warning not-evaluated config/services.php:3']);
  expect(nodeOf(graph, 'a').autowire).toBe(true);
});
