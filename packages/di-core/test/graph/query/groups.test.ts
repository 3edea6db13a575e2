import { expect, it } from 'vitest';
import { GraphIndex, type Group, groupNodes } from '../../../src/graph/index.ts';
import { compileFiles } from '../../support/projects.ts';

const index = new GraphIndex(
  compileFiles({
    'mail.yaml': `
services:
  App\\Mail\\Smtp: ~
  App\\Mail\\Spool: ~
  mailer: '@App\\Mail\\Smtp'
  lonely: { class: Lonely }
`,
    'shop.yaml': `
services:
  App\\Shop\\Cart: ~
  App\\Shop\\Tax: ~
  App\\Mail\\Receipt: { decorates: App\\Shop\\Cart }
`,
  }),
);
const idsIn = (group: Group): string[] => [...group.ids, ...group.groups.flatMap(idsIn)].sort();

it('splits a namespace that holds nearly everything, and keeps an alias with what it names', () => {
  expect(Object.fromEntries(groupNodes(index, 'namespace').map((group) => [group.label, idsIn(group)]))).toEqual({
    'App\\Mail': ['App\\Mail\\Receipt', 'App\\Mail\\Smtp', 'App\\Mail\\Spool', 'mailer'],
    'App\\Shop': ['App\\Mail\\Receipt.inner', 'App\\Shop\\Cart', 'App\\Shop\\Tax'],
    Other: ['lonely'],
  });
});

it.each(['namespace', 'package', 'file'] as const)('puts every node in exactly one group, by %s', (by) => {
  const groups = groupNodes(index, by);
  expect(groups.flatMap(idsIn).sort()).toEqual([...index.nodes.keys()].sort());
  expect(groups.map(({ size }) => size)).toEqual(groups.map((group) => idsIn(group).length));
});

it('names a group after its package, not after the shelf that holds it, and keeps a nameless service with its holder', () => {
  const ids = ['Bridge\\Twig\\A', 'Bridge\\Twig\\B', 'Component\\Cache\\A', 'Component\\Cache\\B'];
  const yaml = ids.map((id) => `  Symfony\\${id}: { arguments: [!service { class: Other\\Part }] }`).join('\n');
  const groups = groupNodes(new GraphIndex(compileFiles({ 'a.yaml': `services:\n${yaml}` })), 'namespace');
  expect(groups.map(({ key, size }) => `${key} ${size}`)).toEqual([
    'Symfony\\Bridge\\Twig 4',
    'Symfony\\Component\\Cache 4',
  ]);
});
