import { describe, expect, it } from 'vitest';
import { familiesOf } from '../../../src/graph/explain/family.ts';
import { explainInheritance } from '../../../src/graph/explain/inheritance.ts';
import { phraseText } from '../../../src/graph/explain/phrase.ts';
import { indexOf } from '../../support/index-of.ts';

const repositories = `
services:
  db: {class: App\\Db}
  replica: {class: App\\Db}
  audit: {class: App\\Audit}
  base: {abstract: true, public: true, arguments: ['@db', 50], calls: [[setLimit, [1]], [addRule, [a]]], tags: [app.repo]}
  middle: {abstract: true, parent: base, arguments: {index_1: 10}}
  users: {class: App\\Users, parent: middle, arguments: ['@audit'], calls: [[addRule, [b]]], tags: [app.repo]}
  posts: {class: App\\Posts, parent: middle, arguments: ['@replica'], calls: [[setLimit, [2]]]}
  drafts: {class: App\\Drafts, parent: base, public: false, arguments: {index_0: '@replica'}}
`;

const rows = ({ fields }, section) =>
  fields.filter((field) => field.section === section).map(({ text, status, from }) => [text, status, from]);

describe('a child', () => {
  it('names the ancestor behind each argument, call and flag', () => {
    const users = explainInheritance(indexOf(repositories), 'users');
    expect(users.ancestors).toEqual(['middle', 'base']);
    expect(rows(users, 'argument')).toEqual([
      ['@db', 'inherited', 'base'],
      ['10', 'inherited', 'middle'],
      ['@audit', 'appended', 'users'],
    ]);
    expect(rows(users, 'call')).toEqual([
      ['setLimit(1)', 'inherited', 'base'],
      ["addRule('a')", 'inherited', 'base'],
      ["addRule('b')", 'appended', 'users'],
    ]);
    expect(rows(users, 'flag')).toEqual([
      ['true', 'inherited', 'base'],
      ['true', 'not-inherited', 'middle'],
    ]);
    expect(users.notes).toEqual([]);
  });

  it('shows what an override replaced', () => {
    const { fields } = explainInheritance(indexOf(repositories), 'drafts');
    expect(fields.filter((field) => field.status === 'overridden').map(({ text, was }) => [was, text])).toEqual([
      ['@db', '@replica'],
      ['true', 'false'],
    ]);
  });

  it('is warned of an appended argument, a repeated setter and lost tags', () => {
    const { notes } = explainInheritance(indexOf(repositories), 'posts');
    expect(notes.map((note) => note.title)).toEqual([
      'An argument was appended, not replaced',
      'setLimit() runs twice',
      'Tags are not inherited',
    ]);
    expect(phraseText(notes[0].text)).toContain('@replica lands at position 2, and position 0 is still @db');
    expect(phraseText(notes[0].advice)).toContain('index_0');
    expect(phraseText(notes[2].text)).toContain('lacks app.repo from base');
  });

  it('says so when its parent is outside the input', () => {
    const { notes } = explainInheritance(indexOf('services: {child: {parent: elsewhere}}'), 'child');
    expect(notes.map((note) => note.topic)).toEqual(['unknown-ancestor']);
  });
});

describe('families', () => {
  it('list a root and its descendants depth first', () => {
    const [family] = familiesOf(indexOf(repositories));
    expect(Object.fromEntries(family.members.map(({ id, depth }) => [id, depth]))).toEqual({
      base: 0,
      middle: 1,
      users: 2,
      posts: 2,
      drafts: 1,
    });
  });

  it('reach a parent through an alias, and pass over its decorator', () => {
    const index = indexOf(`
services:
  base: {class: App\\Base}
  name: '@base'
  wrap: {class: App\\Wrap, decorates: base}
  child: {parent: name}
`);
    expect(familiesOf(index).map((family) => family.root)).toEqual(['wrap.inner']);
  });

  it('hold each member of a circle once', () => {
    const families = familiesOf(indexOf('services: {a: {parent: b}, b: {parent: a}, c: {parent: b}}'));
    expect(families.map(({ members }) => members.map((member) => member.id).sort())).toEqual([['a', 'b', 'c']]);
  });

  it('may be 10,000 deep', { tags: ['load'] }, () => {
    const line = Array.from({ length: 10_000 }, (_, n) => `  s${n + 1}: {parent: s${n}}`);
    const index = indexOf(`services:\n  s0: {class: S}\n${line.join('\n')}`);
    expect(familiesOf(index)[0].members.at(-1).depth).toBe(10_000);
    expect(explainInheritance(index, 's10000').fields[0]).toMatchObject({ status: 'inherited', from: 's0' });
  });
});

it('matches an argument that overflows the constructor with the inherited one of its type', () => {
  const index = indexOf({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'src/Mail.php': '<?php namespace App; class Mail { public function __construct($logger, string $template) {} }',
    'config/services.yaml': `
services:
  base: {abstract: true, class: App\\Mail, arguments: ['@logger', default.txt]}
  refund: {parent: base, arguments: [refund.txt]}
  count: {parent: base, arguments: [3]}`,
  });
  const adviceFor = (id) => phraseText(explainInheritance(index, id).notes[0].advice);
  expect(adviceFor('refund')).toBe('To replace it, give the argument the key index_1.');
  expect(adviceFor('count')).toBe('To replace position N, give the argument the key index_N.');
});
