import { describe, expect, it } from 'vitest';
import type { Graph } from '../../src/graph/index.ts';
import { compileApp } from '../support/php-app.ts';
import { problemsOf } from '../support/projects.ts';
import { compileOn, lockOf } from '../support/releases.ts';

const severities = ({ diagnostics }: Graph) => diagnostics.map(({ severity }) => severity).join();

describe('a lazy service', () => {
  const compile = (modifier: string, version?: string, php?: string, lazy = 'true') =>
    compileApp({
      classes: ['interface Map {}', 'interface Other {}', `${modifier} class Atlas implements Map {}`],
      services: [`App\\Atlas: { public: true, lazy: ${lazy} }`],
      files: { 'composer.lock': lockOf(version, php) },
    });

  it.each([
    ['final', '7.2', '>=8.4', 'error'],
    ['final', '7.3', '~8.3.0', 'error'],
    ['final', '7.3', '>=8.2 <8.4', 'error'],
    ['final', '7.3', '^8.2', 'warning'],
    ['final', undefined, undefined, 'warning'],
    ['final', '7.3', '^8.4 || ^9', ''],
    ['final', '8.0', undefined, ''],
    ['final', '5.4', '8.1.*', ''],
    ['readonly', '6.4', '8.2.*', 'error'],
    ['readonly', '6.4', '>=8.2', 'warning'],
    ['readonly', '6.4', '>=8.3', ''],
    ['', '6.4', '8.2.*', ''],
  ])('of a %s class on Symfony %s and PHP %s gives "%s"', (modifier, version, php, severity) => {
    expect(severities(compile(modifier, version, php))).toBe(severity);
  });

  it('may be proxied by an interface, but only by one that it implements', () => {
    expect(['App\\Map', 'App\\Other'].map((type) => severities(compile('final', '7.2', '8.2', type)))).toEqual([
      '',
      'error',
    ]);
  });

  it('that an attribute asks for is a proxy of the declared type', () => {
    const classes = ['final class Atlas {}', 'class Trip { public function __construct(#[Lazy] Atlas $atlas) {} }'];
    expect(problemsOf(compileApp({ classes, version: '7.2', defaults: 'public: true' }))).toEqual([
      'error invalid-definition src/Trip.php:2',
    ]);
  });

  it('breaks no cycle on an installed Symfony 5.4 without the bridge', () => {
    const services = ["a: { class: A, lazy: true, arguments: ['@b'] }", "b: { class: B, arguments: ['@a'] }"];
    const installed = {
      'composer.json': JSON.stringify({
        autoload: { 'psr-4': { 'Symfony\\Component\\DependencyInjection\\': 'lib/' } },
      }),
      'lib/ContainerBuilder.php': '<?php namespace Symfony\\Component\\DependencyInjection; class ContainerBuilder {}',
    };
    expect([severities(compileOn('5.4', services)), severities(compileOn('5.4', services, installed))]).toEqual([
      '',
      'error',
    ]);
  });
});

describe('a cycle through a setter', () => {
  const compile = (keys: string) =>
    compileOn('7.4', [
      "a: { class: A, public: true, shared: false, calls: [[set, ['@b']]] }",
      `b: { class: B, arguments: ['@a'], ${keys} }`,
    ]);

  it.each([
    ['shared: true', ''],
    ['shared: false, lazy: true', ''],
    ['shared: false', 'error'],
    ['shared: false, tags: [container.do_not_inline]', 'warning'],
  ])('with %s gives "%s"', (keys, severity) => {
    expect(severities(compile(keys))).toBe(severity);
  });
});

it('names the service that a decorator took a subscriber tag from', () => {
  const graph = compileApp({
    framework: true,
    classes: [
      'class Stock implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface {}',
      '#[AsDecorator(Stock::class)] class Timed {}',
    ],
  });
  expect(graph.diagnostics).toContainEqual(
    expect.objectContaining({
      severity: 'error',
      message: expect.stringContaining('"kernel.event_subscriber" from "App\\Stock"'),
    }),
  );
});

it.each([
  ['7.4', ''],
  ['8.0', 'error'],
  [undefined, 'warning'],
])('the spellings that Symfony 8 dropped give on %s "%s"', (version, severity) => {
  const classes = ["class All { public function __construct(#[TaggedIterator('t')] iterable $all) {} }"];
  expect(severities(compileApp({ classes, version }))).toBe(severity);
  expect(severities(compileOn(version, ['a: { class: A, arguments: [!tagged t] }']))).toBe(severity);
});

describe("a percent sign in a bundle's config", () => {
  const compile = (text: string, strict: boolean) =>
    compileOn('7.4', ['a: { class: A }'], { 'config/packages/mail.yaml': `mail:\n  dsn: '${text}'` }, strict);

  it('is reported without repeating what may be a password', () => {
    const [whole, partial] = [true, false].map((strict) => compile('smtp://me%40home:s3cret%21@host', strict));
    expect([problemsOf(whole), severities(partial)]).toEqual([
      ['error missing-parameter config/packages/mail.yaml:2'],
      'warning',
    ]);
    expect(JSON.stringify(whole.diagnostics)).not.toContain('s3cret');
  });

  it.each(['100%%', '%env(DSN)%', '%kernel.logs_dir%/a', '5% of 6%'])('is fine in %s', (text) => {
    expect(severities(compile(text, true))).toBe('');
  });
});

it('refuses a service inside a parameter, which Symfony cannot write', () => {
  const files = { 'config/services_dev.yaml': "parameters: { all: ['@a'] }" };
  expect(problemsOf(compileOn('7.4', ['a: { class: A }'], files))).toEqual([
    'error invalid-config config/services_dev.yaml:1',
  ]);
});
