import { describe, expect, it } from 'vitest';
import { explainAccess } from '../../../src/graph/explain/access.ts';
import { aliasesOf, explainAliasPath, usesOf } from '../../../src/graph/explain/aliases.ts';
import { phraseText } from '../../../src/graph/explain/phrase.ts';
import { GraphIndex } from '../../../src/graph/graph-index.ts';
import { indexOf } from '../../support/index-of.ts';

const config = `
services:
  smtp: {class: App\\Smtp, arguments: ['@socket']}
  socket: {class: App\\Socket}
  App\\Mailer: '@smtp'
  mailer: {alias: App\\Mailer, public: true}
  old: {alias: mailer, deprecated: {package: app, version: '1.0'}}
  news: {class: App\\News, public: true, arguments: ['@old']}
  shop: {class: App\\Shop, public: true, arguments: ['@smtp']}
  template: {abstract: true, public: true}
  orphan: {class: App\\Orphan, arguments: ['@leaf']}
  leaf: {class: App\\Leaf}
  kernel: {synthetic: true, public: true}
`;

describe('get()', () => {
  it('works for public ids only, and says why not', () => {
    const index = indexOf(config, { strict: true });
    const answers = ['mailer', 'kernel', 'old', 'template', 'orphan', 'nope'].map((id) => explainAccess(index, id));
    expect(answers.map(({ works, status }) => `${works} ${status}`)).toEqual([
      'yes public',
      'yes synthetic',
      'no private',
      'no abstract',
      'no removed',
      'no missing',
    ]);
    expect(phraseText(explainAccess(index, 'leaf').fate)).toContain('Only unused services use it (orphan)');
  });

  it('points to the public alias of a private service', () => {
    expect(phraseText(explainAccess(indexOf(config), 'smtp').advice)).toContain('Fetch it as mailer');
  });

  it('names what keeps a private service alive', () => {
    expect(explainAccess(indexOf(config), 'socket').keptAliveBy).toEqual(['shop', 'smtp', 'socket']);
  });

  it('calls nothing removed, and no outside id private, in part of a container', () => {
    const index = indexOf("services: {a: {class: A, arguments: ['@router']}}");
    expect(explainAccess(index, 'a').status).toBe('private');
    expect(explainAccess(index, 'router').works).toBe('unknown');
  });

  it('fails for a circle of aliases', () => {
    const index = indexOf("services: {a: {alias: b, public: true}, b: '@a'}");
    expect(explainAccess(index, 'a').status).toBe('broken');
    expect(phraseText(explainAliasPath(index, 'a').at(-1).reason)).toBe('points back at a: a circle');
  });
});

describe('an alias', () => {
  it('is followed hop by hop', () => {
    const hops = explainAliasPath(indexOf(config), 'old');
    expect(hops.map(({ id, reason }) => `${id}: ${phraseText(reason)}`)).toEqual([
      'old: an alias',
      'mailer: an alias',
      'App\\Mailer: autowires this type',
      'smtp: the service that is built',
    ]);
  });

  it('is used only by those who come through it', () => {
    const index = indexOf(config);
    expect(aliasesOf(index, 'smtp').map((alias) => alias.id)).toEqual(['App\\Mailer', 'mailer', 'old']);
    expect(usesOf(index, 'mailer').map((edge) => edge.from)).toEqual(['news']);
    expect(usesOf(index, 'smtp').map((edge) => edge.from)).toEqual(['shop', 'news']);
  });
});

it.each([
  ['shop', 'shop'],
  ['mailer', 'smtp'],
])('get(%s) is not promised where %s may not exist', (id, doubted) => {
  const { graph } = indexOf(config);
  const conditional = { source: { file: 'Extension.php', line: 3 } };
  const nodes = graph.nodes.map((node) => (node.id === doubted ? { ...node, conditional } : node));
  const { works, reason } = explainAccess(new GraphIndex({ ...graph, nodes }), id);
  expect(works).toBe('unknown');
  expect(phraseText(reason)).toContain('only under a condition (Extension.php:3)');
});
