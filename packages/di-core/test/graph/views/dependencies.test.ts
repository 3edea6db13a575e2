import { expect, it } from 'vitest';
import { neighboursScene } from '../../../src/graph/views/dependencies/neighbours-scene.ts';
import { optionsOf } from '../../../src/graph/views/dependencies/options.ts';
import { foldScene, NODE_LIMIT } from '../../../src/graph/views/fold.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
${lines(300, (at) => `  user${at}: { class: X, arguments: ['@hub'] }`)}
${lines(400, (at) => `  step${at}: { class: X, arguments: ['@step${at + 1}'] }`)}
  hub: { class: X, calls: [[setLogger, ['@?logger']]] }
  logger: { class: X }
  name: '@hub'
`);

function sceneOf(subject: string, hash = '') {
  const input = inputOf(index, hash);
  return foldScene(neighboursScene(input, optionsOf(input), subject), input.view.open);
}

it('names the argument on each edge, and dashes an optional one', () => {
  expect(sceneOf('hub', 'direction=needs').edges).toMatchObject([
    { to: 'logger', label: 'setLogger(#0)', dashed: true },
  ]);
});

it('shows an alias beside the service that it stands for', () => {
  expect(sceneOf('name', 'direction=needs').edges[0]).toEqual({ from: 'name', to: 'hub', kind: 'alias' });
});

it('accounts for every user, as a card or in the fold', () => {
  const { nodes, hidden } = sceneOf('hub', 'direction=users');
  const shown = nodes.filter(({ id }) => id.startsWith('user')).length;
  expect(nodes.at(-1)?.label).toBe(`+${300 - shown} more`);
  expect(hidden?.map(({ count }) => count)).toContain(300 - shown);
});

it('stays readable at any depth', () => {
  const { nodes } = sceneOf('step0', 'depth=all');
  expect(nodes.length).toBeLessThanOrEqual(NODE_LIMIT);
  expect(nodes.at(-1)?.shape).toBe('more');
});
