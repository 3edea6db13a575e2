import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const classes = ['interface Probe {}', 'class Disk implements Probe {}'];
const idle = (rule: string, services: string[] = []) =>
  findings(
    compileApp({ classes, services, files: { 'config/packages/a.yaml': `services:\n  _instanceof: { ${rule} }` } }),
    'idle-rule',
  );

test('a rule in another file than its services', () => {
  expect(idle('App\\Probe: { tags: [probe] }')).toEqual([expect.stringContaining('Move it to config/services.yaml')]);
});

test('a rule is no problem where nothing would match, or where the services have its tag anyway', () => {
  expect(idle('App\\Other: { tags: [probe] }')).toEqual([]);
  expect(idle('App\\Probe: { tags: [probe] }', ['App\\Disk: { tags: [probe] }'])).toEqual([]);
});
