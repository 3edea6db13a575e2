import { expect, test } from 'vitest';
import { compileFiles, type Files } from '../../support/projects.ts';
import { findings } from './support.ts';

const missing = (id: string, files: Files = {}) => {
  const users = Array.from({ length: 30 }, (_, at) => `  user${at}: { class: U, arguments: ['@${id}'] }\n`);
  return findings(
    compileFiles({ 'config/services.yaml': `services:\n${users.join('')}`, ...files }, { strict: false }),
    'missing-service',
  );
};

test("a deleted service of the app's own is one warning, with its users", () => {
  expect(missing('app.ledger')).toEqual([expect.stringContaining('and 27 more need')]);
});

test("an id that may be a bundle's, that is optional, or that the app's code names, is none", () => {
  const pass = {
    'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
    'src/LedgerPass.php':
      "<?php namespace App; class LedgerPass { function process($c) { $c->register('app.ledger'); } }",
  };
  expect([...missing('router'), ...missing('?app.ledger'), ...missing('app.ledger', pass)]).toEqual([]);
});
