import { describe, expect, it } from 'vitest';
import { GraphIndex, parameterUses, tagUses, usersOfParameter } from '../../../src/graph/index.ts';
import { compileYaml } from '../../support/projects.ts';

const indexOf = (yaml: string) => new GraphIndex(compileYaml(yaml, {}));

describe('a tag', () => {
  const members = `
services:
  z: { class: X, tags: [step] }
  last: { class: X, tags: [{ name: step, priority: -5 }] }
  a: { class: X, tags: [step] }
  first: { class: X, tags: [{ name: step, priority: 9 }, { name: step, priority: -9 }] }
`;

  it('lists its members as a consumer gets them', () => {
    const use = tagUses(indexOf(`${members}  runner: { class: X, arguments: [!tagged_iterator step] }`)).get('step');
    expect(use?.members.map(({ id }) => id)).toEqual(['first', 'z', 'a', 'last']);
    expect(use).toMatchObject({ exact: true, consumers: [{ id: 'runner', via: '#0', kind: 'iterator' }] });
  });

  it('says that the order is not exact where nothing collects it', () => {
    const use = tagUses(indexOf(members)).get('step');
    expect([use?.exact, use?.members.map(({ priority }) => priority)]).toEqual([false, [9, undefined, undefined, -5]]);
  });
});

it('finds the users of a parameter, in nested values and through other parameters', () => {
  const uses = parameterUses(
    indexOf(`
parameters: { host: example.org, url: 'https://%host%', idle: 1 }
services:
  client: { class: X, arguments: ['%url%'] }
  mailer: { class: X, calls: [[setOptions, [{ hosts: ['%host%', '%host%'] }]]] }
`),
  );
  expect(usersOfParameter(uses, 'host').map(({ id, via, through }) => [id, via, through])).toEqual([
    ['mailer', 'setOptions(#0)', undefined],
    ['client', '#0', 'url'],
  ]);
  expect(usersOfParameter(uses, 'idle')).toEqual([]);
});
