import { expect, test } from 'vitest';
import { countChanges, describeConsequence, diffGraphs, diffMarkdown, summarizeDiff } from '../../src/graph/index.ts';
import { compileYaml } from '../support/projects.ts';

const compile = (services: string) => compileYaml(`services:\n${services.replace(/^\s*/gm, '  ')}`);
const diff = (before: string, after: string) => diffGraphs(compile(before), compile(after));
const told = (before: string, after: string) =>
  diff(before, after).consequences.map((it) => describeConsequence(it, (text) => text));

test('a removed service names the consumers that it leaves dangling, but not an optional one', () => {
  const users = `a: { class: A, public: true, arguments: ['@mailer'] }
    b: { class: B, public: true, calls: [[set, ['@mailer']]] }
    c: { class: C, public: true, arguments: ['@?mailer'] }`;
  expect(told(`mailer: { class: M }\n${users}`, users)[0]).toBe('mailer is gone, and a, b still need it.');
  expect(told(users, `${users}\nd: { class: D, arguments: ['@mailer'] }`)).toEqual([]);
});

test('a layer that moves names those that it has passed', () => {
  const chain = (priority: number) => `it: { class: It, public: true }
    log: { class: L, decorates: it, decoration_priority: ${priority}, arguments: ['@.inner'] }
    cache: { class: C, decorates: it, decoration_priority: 5, arguments: ['@.inner'] }
    retry: { class: R, decorates: it, decoration_priority: 6, arguments: ['@.inner'] }`;
  expect(told(chain(9), chain(0))).toEqual(['In the chain of it, log now runs before cache, retry.']);
  expect(told(chain(0), chain(9))).toEqual(['In the chain of it, log now runs after cache, retry.']);
  expect(told(chain(0), chain(1))).toEqual([]);
});

test('a listener that moves names those that it has passed', () => {
  const listeners = (priority: number) => `
    auth: { class: A, tags: [{ name: kernel.event_listener, event: kernel.request, method: check, priority: 8 }] }
    tenant: { class: T, tags: [{ name: kernel.event_listener, event: kernel.request, method: pick, priority: ${priority} }] }`;
  expect(told(listeners(0), listeners(9))).toEqual(['On kernel.request, tenant::pick now runs before auth::check.']);
});

const CYCLE = "a: { class: A, public: true, arguments: ['@b'] }\nb: { class: B, arguments: ['@a'] }";

test('an error that only one side has is named, whichever side that is', () => {
  const sound = CYCLE.replace("['@a']", '[]');
  expect(told(sound, CYCLE)).toEqual([expect.stringMatching(/^New error \(circular-reference\) at .*:\d+: .*a.*b/)]);
  expect(told(CYCLE, sound)).toEqual([expect.stringMatching(/^Only the earlier side has this error \(circular-/)]);
  expect(diffMarkdown(diff(sound, CYCLE))).toContain('### Consequences (1)');
});

test('a problem that has only moved is not new', () => {
  expect(told(CYCLE, `other: { class: O }\n${CYCLE}`)).toEqual([]);
});

test('a new error is a change by itself, and quotes no value', () => {
  const changed = diff('a: { class: A }', 'a: { class: A, hunter2: 1 }');
  expect([countChanges(changed), summarizeDiff(changed)]).toEqual([1, '1 new error']);
  expect(JSON.stringify(changed)).not.toContain('hunter2');
});
