import { expect, it } from 'vitest';
import { aliasGroups } from '../../../src/graph/views/aliases/alias-groups.ts';
import { aliasScene } from '../../../src/graph/views/aliases/alias-scene.ts';
import { indexOf, inputOf } from '../../support/lens-input.ts';

const index = indexOf(`
services:
  smtp: {class: Smtp, arguments: ['@socket']}
  socket: {class: Socket}
  App\\Mailer: '@smtp'
  mailer: {alias: App\\Mailer, public: true}
  old: {alias: mailer, deprecated: {package: app, version: '1.0'}}
  news: {class: News, arguments: ['@old']}
  ping: '@pong'
  pong: '@ping'`);

const arrows = (subject, hash) =>
  aliasScene(inputOf(index, hash), subject).edges.map(({ from, to, label, tone }) =>
    [from.split('\n').at(-1), to, label, tone].filter(Boolean).join(' '),
  );

it('marks the hops of the subject among all names of its service, with the users of a deprecated one', () => {
  expect(arrows('mailer')).toEqual([
    'App\\Mailer smtp accent',
    'mailer App\\Mailer accent',
    'old mailer',
    'news old danger',
  ]);
});

it('bridges a hop that the filters hide', () => {
  expect(arrows('smtp', 'visibility=public')).toEqual(['mailer smtp 1 hidden']);
});

it('draws what keeps a private service alive', () => {
  expect(arrows('socket')).toEqual(['mailer smtp', 'smtp socket']);
});

it('draws a circle of aliases once round', () => {
  expect(arrows('ping').toSorted()).toEqual(['ping pong accent', 'pong ping accent']);
});

it('lists an alias of an alias as deprecated, though Symfony drops its mark', () => {
  expect(aliasGroups(index).map(({ nodes }) => nodes.map(({ id }) => id))).toEqual([
    ['old'],
    ['mailer'],
    ['App\\Mailer'],
    ['ping', 'pong'],
    [],
  ]);
});
