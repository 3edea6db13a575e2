import { describe, expect, it } from 'vitest';
import { compileApp, ref } from '../../../support/php-app.ts';
import { nodeOf } from '../../../support/projects.ts';

describe('required members', () => {
  it('calls a method that returns a clone first, and sets a required property', () => {
    const graph = compileApp({
      classes: [
        'class Clock {}',
        `class User {
          #[Required] public Clock $clock;
          #[Required] function setClock(Clock $clock): void {}
          #[Required] function withClock(Clock $clock): static {}
        }`,
      ],
    });
    expect(nodeOf(graph, 'App\\User')).toMatchObject({
      calls: [{ method: 'withClock', returnsClone: true }, { method: 'setClock' }],
      properties: [{ key: 'clock', value: ref('App\\Clock') }],
    });
  });

  it.each([
    ['6.4.0', 1],
    ['7.0.0', undefined],
  ])('reads a @required comment only before 7.0 (%s)', (version, calls) => {
    const graph = compileApp({ version, classes: ['class User { /** @required */ function start() {} }'] });
    expect(nodeOf(graph, 'App\\User').calls?.length).toBe(calls);
  });
});
