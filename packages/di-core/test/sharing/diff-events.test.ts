import { expect, it } from 'vitest';
import { countChanges, diffGraphs, diffMarkdown } from '../../src/graph/index.ts';
import { subscriber } from '../support/events.ts';
import { compileApp } from '../support/php-app.ts';

const app = (...lists: string[]) =>
  compileApp({ classes: lists.map((list, at) => subscriber('AB'[at], list)), strict: false });
const before = app("['e' => ['on', 5]]", "['e' => 'on']");

it('reports a listener whose code alone has changed', () => {
  const diff = diffGraphs(before, app("['e' => ['on', -5], 'f' => 'on']", "['e' => 'on']"));
  expect(diff.events).toEqual([
    { name: 'e', fields: [{ field: 'App\\A::on()', before: 'priority 5, place 1', after: 'priority -5, place 2' }] },
    { name: 'f', fields: [{ field: 'App\\A::on()', after: 'priority 0, place 1' }] },
  ]);
  expect(countChanges(diff)).toBe(2);
  expect(diffMarkdown(diff)).toContain('### Listeners (2)');
});

it('does not take what one side cannot tell for a change', () => {
  expect(diffGraphs(before, app('unknown()', "['e' => 'on']")).events).toEqual([]);
  const released = { ...before, events: undefined, snapshot: { view: '', values: 'withheld', scope: 'container' } };
  expect(diffGraphs(released, before).events).toEqual([]);
});
