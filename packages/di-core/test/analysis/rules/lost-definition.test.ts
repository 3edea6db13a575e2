import { expect, test } from 'vitest';
import { compileFiles, type Files } from '../../support/projects.ts';
import { findings } from './support.ts';

const CLASSES = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'src/Web/Page.php': '<?php namespace App\\Web; class Page { function __construct($size = 1) {} }',
};
const RULE = "App\\: { resource: '../src/' }";
const WEB_RULE = "App\\Web\\: { resource: '../src/Web/', tags: [page] }";
const services = (...entries: string[]) => `services:\n${entries.map((entry) => `  ${entry}\n`).join('')}`;
const lost = (files: Files) => findings(compileFiles({ ...CLASSES, ...files }, { strict: false }), 'lost-definition');

test.each<[string, Files, string]>([
  [
    'an entry before the rule',
    { 'config/services.yaml': services('App\\Web\\Page: { tags: [a], bind: { $size: 2 } }', RULE) },
    'tag a, the binding $size',
  ],
  ['a narrow rule before a wide one', { 'config/services.yaml': services(WEB_RULE, RULE) }, 'tag page'],
  [
    'a definition in config/packages',
    {
      'config/packages/a.yaml': services('a: { class: A, arguments: [1] }'),
      'config/services.yaml': services('a: { class: B }'),
    },
    'class A, argument 0',
  ],
  [
    "an environment's parameter under config/packages",
    { 'config/packages/dev/a.yaml': 'parameters: { size: 1 }', 'config/services.yaml': 'parameters: { size: 2 }' },
    'parameter "size"',
  ],
])('%s is lost', (_, files, words) => {
  expect(lost(files)).toEqual([expect.stringContaining(words)]);
});

test.each<[string, Files]>([
  ['an entry after the rule', { 'config/services.yaml': services(RULE, 'App\\Web\\Page: { arguments: [2] }') }],
  [
    'a narrow rule after a wide one',
    { 'config/services.yaml': services("App\\: { resource: '../src/', public: true }", WEB_RULE) },
  ],
  ['an entry that stated nothing', { 'config/services.yaml': services('App\\Web\\Page: ~', RULE) }],
  [
    "an override in an environment's file",
    { 'config/services.yaml': services('a: { class: A }'), 'config/services_dev.yaml': services('a: { class: B }') },
  ],
  [
    'an override in a when@ block',
    {
      'config/packages/a.yaml': services('a: { class: A }'),
      'config/services.yaml': 'when@dev:\n  services:\n    a: { class: B }',
    },
  ],
  [
    "an override of a vendor's service",
    {
      'vendor/x/y/s.yaml': services('a: { class: A }'),
      'config/services.yaml': `imports: [../vendor/x/y/s.yaml]\n${services('a: { class: B }')}`,
    },
  ],
])('%s is no loss', (_, files) => {
  expect(lost(files)).toEqual([]);
});
