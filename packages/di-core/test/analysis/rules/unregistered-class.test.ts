import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const unregistered = (code: string, services = 'services:') =>
  findings(compileApp({ classes: [code], files: { 'config/services.yaml': services } }), 'unregistered-class');

test.each(["#[AsCommand('a')] class It {}", "class It { #[AsEventListener('e')] function on() {} }"])('%s', (code) => {
  expect(unregistered(code)).toHaveLength(1);
  expect(unregistered(code, 'services: { it: { class: App\\It } }')).toEqual([]);
});

test.each([
  "#[AsMessage('async')] class It {}",
  "#[AsCommand('a')] abstract class It {}",
  "#[When('test')] #[AsCommand('a')] class It {}",
])('%s is not meant to be a service here', (code) => {
  expect(unregistered(code)).toEqual([]);
});

test.each([
  ['does not parse', 'services: ['],
  ['imports a missing file', 'imports: [{ resource: gone.yaml }]'],
])('nothing is said while the config %s', (_, services) => {
  expect(unregistered("#[AsCommand('a')] class It {}", services)).toEqual([]);
});
