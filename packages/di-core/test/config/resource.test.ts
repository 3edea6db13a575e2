import { describe, expect, it } from 'vitest';
import { compileApp, serviceIds } from '../support/php-app.ts';
import { nodeOf, problemsOf } from '../support/projects.ts';

describe('a resource rule', () => {
  it('registers the classes that can be built, and says where each came from', () => {
    const graph = compileApp({
      classes: ['class Cart {}', 'abstract class Base {}', 'trait Logs {}', 'enum Size {}', 'interface Port {}'],
    });
    expect(serviceIds(graph)).toEqual(['App\\Cart']);
    expect(nodeOf(graph, 'App\\Cart')).toMatchObject({
      discovered: true,
      source: { file: 'config/services.yaml', line: 3 },
      classSource: { file: 'src/Cart.php', line: 2 },
      origins: { class: { kind: 'resource', via: 'App\\' } },
    });
  });

  it.each([
    ['7.2.0', []],
    ['7.3.0', ['App\\Money']],
  ])('takes a class with a private constructor only since 7.3 (%s)', (version, ids) => {
    expect(serviceIds(compileApp({ version, classes: ['class Money { private function __construct() {} }'] }))).toEqual(
      ids,
    );
  });

  it.each([
    ['dev', ['App\\Debug']],
    ['test', ['App\\Debug', 'App\\Live']],
    ['prod', ['App\\Live']],
  ])('follows When and WhenNot in %s', (environment, ids) => {
    const classes = ["#[When('dev')] #[When('test')] class Debug {}", "#[WhenNot('dev')] class Live {}"];
    expect(serviceIds(compileApp({ environment, classes }))).toEqual(ids);
  });

  it('does not count an excluded class as a definition that a later one replaced', () => {
    const graph = compileApp({ classes: ['#[Exclude] class Kernel {}'], services: ['App\\Kernel: ~'] });
    expect(nodeOf(graph, 'App\\Kernel').replaced).toBeUndefined();
  });

  it('aliases a single implementation only once all the rules of the file are read', () => {
    const graph = compileApp({
      classes: ['interface Port {}', 'class Near implements Port {}'],
      services: ["Lib\\: { resource: '../lib/' }"],
      files: { 'lib/Far.php': '<?php namespace Lib; class Far implements \\App\\Port {}' },
    });
    expect(graph.nodes.map((node) => node.id)).toEqual(['App\\Near', 'Lib\\Far']);
  });

  it.each([
    ['an id that is no namespace', "App\\Sub: { resource: '../src/' }", 'must be a namespace'],
    ['a folder that does not exist', "Lib\\: { resource: '../lib/' }", '"../lib/" does not exist'],
  ])('refuses %s', (_, rule, message) => {
    const graph = compileApp({ classes: ['class Cart {}'], services: [rule] });
    expect(problemsOf(graph)).toEqual(['error invalid-config config/services.yaml:4']);
    expect(graph.diagnostics[0]?.message).toContain(message);
  });
});

describe('AsAlias', () => {
  const ports = ['interface In {}', 'interface Out {}'];

  it('needs an id where the class has several interfaces', () => {
    const graph = compileApp({ classes: [...ports, '#[AsAlias] class Pipe implements In, Out {}'] });
    expect(problemsOf(graph)).toEqual(['error invalid-config src/Pipe.php:2']);
  });

  it('refuses a second class that claims the alias', () => {
    const graph = compileApp({ classes: ["#[AsAlias('port')] class A {}", "#[AsAlias('port')] class B {}"] });
    expect(problemsOf(graph)).toEqual(['error invalid-config src/B.php:2']);
    expect(nodeOf(graph, 'port')).toMatchObject({ target: 'App\\A', source: { file: 'src/A.php' } });
  });
});
