import { ATTRIBUTE_SIGNATURES } from '../../src/classes/attribute-signatures.ts';
import type { Graph } from '../../src/graph/index.ts';
import { compileFiles, type Files } from './projects.ts';

export interface App {
  /** Declarations in the namespace `App`, one a string. Each stands on line 2 of its own file. */
  classes: string[];
  /** Entries of `services`, from line 4 on. They follow `_defaults` and a `resource` rule for all the classes. */
  services?: string[];
  /** More keys for `_defaults`. */
  defaults?: string;
  parameters?: string;
  /** Default: true. */
  strict?: boolean;
  version?: string;
  framework?: boolean;
  environment?: string;
  files?: Files;
}

const IMPORTS = Object.entries(ATTRIBUTE_SIGNATURES).map(([name, [namespace]]) => `use ${namespace}${name};`);

/** Compiles an autowired application without `vendor/`. The attributes that we know need no import. */
export function compileApp(app: App): Graph {
  const { classes, services = [], defaults = '', parameters = '', strict = true, version, environment } = app;
  const sources = classes.map((code) => [
    `src/${/\b(?:class|interface|trait|enum) (\w+)/.exec(code)?.[1]}.php`,
    `<?php namespace App; ${IMPORTS.join(' ')}\n${code}`,
  ]);
  const config = [`_defaults: { autowire: true, autoconfigure: true, ${defaults} }`, "App\\: { resource: '../src/' }"];
  const entries = [...config, ...services].map((line) => `  ${line}\n`).join('');
  const require = app.framework ? { 'symfony/framework-bundle': '*' } : {};
  const files = {
    ...Object.fromEntries(sources),
    'config/services.yaml': `services:\n${entries}parameters: { ${parameters} }\n`,
    'composer.json': JSON.stringify({ require, autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'composer.lock': JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version }] }),
    ...app.files,
  };
  return compileFiles(files, { strict, environment });
}

export function ref(id: string, more: object = {}) {
  return { kind: 'reference', id, ...more };
}

export function serviceIds(graph: Graph): string[] {
  return graph.nodes.filter((node) => node.kind === 'service').map((node) => node.id);
}

/** Each edge out of a service, as 'via → id'. */
export function usesOf(graph: Graph, id: string): string[] {
  return graph.edges.filter((edge) => edge.from === id).map((edge) => `${edge.via} → ${edge.to}`);
}

export function tagsOf(graph: Graph, id: string) {
  const tags = graph.nodes.find((node) => node.id === id)?.tags ?? [];
  return tags.map(({ name, attributes }) => (attributes ? [name, attributes] : name));
}
