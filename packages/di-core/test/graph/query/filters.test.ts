import { describe, expect, it } from 'vitest';
import { applyFilters, type Filters, GraphIndex, splitName } from '../../../src/graph/index.ts';
import { compileYaml } from '../../support/projects.ts';

const index = new GraphIndex(
  compileYaml(
    `
services:
  mailer: { class: App\\Mail\\Mailer, public: true, arguments: ['@outside', !service { class: Spool }] }
  base: { class: App\\Mail\\Smtp\\Base, abstract: true }
  cart: { class: App\\Shop\\Cart, lazy: true, shared: false, tags: [app.step, app.step] }
  tax: { class: App\\Shop\\Tax, public: true, tags: [app.step] }
  post: '@mailer'
`,
    { strict: false },
  ),
);
const none: Filters = { visibility: [], kind: [], flag: [], provider: [], tag: [], namespace: [], file: [], edge: [] };
const filter = (filters: Partial<Filters>) => applyFilters(index, { ...none, ...filters });

describe('filters', () => {
  it.each<[Partial<Filters>, string[]]>([
    [{ visibility: ['public'] }, ['mailer', 'tax']],
    [{ kind: ['service'] }, ['base', 'cart', 'mailer', 'tax']],
    [{ kind: ['alias', 'external'] }, ['outside', 'post']],
    [{ kind: ['abstract'] }, ['base']],
    [{ flag: ['not-shared'] }, ['cart']],
    [{ namespace: ['App\\Mail'] }, ['base', 'mailer']],
    [{ namespace: ['App\\Ma'] }, []],
    [{ text: 'SHOP  tax' }, ['tax']],
    [{ tag: ['app.step'], visibility: ['private'] }, ['cart']],
  ])('%j leaves %j', (filters, ids) => {
    expect([...filter(filters).ids].sort()).toEqual(ids);
  });

  it('counts an anonymous service apart from the named ones', () => {
    expect(Object.fromEntries(filter({}).counts('kind'))).toMatchObject({ service: 4, anonymous: 1 });
  });

  it('counts the values of a facet under every other facet, but not under itself', () => {
    const { counts } = filter({ visibility: ['public'], tag: ['app.step'] });
    expect(Object.fromEntries(counts('visibility'))).toEqual({ public: 1, private: 1 });
    expect(counts('tag').get('app.step')).toBe(1);
  });

  it('counts a service once for a tag that it carries twice', () => {
    expect(filter({}).counts('tag').get('app.step')).toBe(2);
  });
});

it.each([
  ['App\\Mail\\Mailer', 'Mailer', 'App\\Mail'],
  ['mailer.retry', 'mailer.retry', ''],
  ['api_platform.state_provider.main', 'state_provider.main', 'api_platform'],
  ['api_platform.state_provider.read.inner', 'state_provider.read.inner', 'api_platform'],
])('shortens %s to %s', (name, short, namespace) => {
  expect(splitName(name)).toEqual({ short, namespace });
});
