import { describe, expect, it } from 'vitest';
import { compileYaml, nodeOf } from '../../support/projects.ts';

const at = (line) => ({ file: 'config/services.yaml', line });

describe('every fact keeps its origin', () => {
  const graph = compileYaml(`parameters:
  host: example.org
services:
  _defaults:
    public: true
  base:
    abstract: true
    class: Base
    arguments: [first, second]
  child:
    parent: base
    arguments:
      index_1: 'https://%host%'
    tags: [handler]
  outer:
    class: Outer
    decorates: child
    arguments: ['@.inner']
`);
  const child = nodeOf(graph, 'outer.inner');

  it('a flag from _defaults', () => {
    expect(nodeOf(graph, 'outer').origins.public).toMatchObject({ kind: 'defaults', source: at(5) });
  });

  it('a class and an argument from a parent', () => {
    expect(child.origins.class).toMatchObject({ kind: 'parent', via: 'base', source: at(8) });
    expect(child.arguments[0].origin).toMatchObject({ kind: 'parent', via: 'base', source: { ...at(9), column: 17 } });
  });

  it('what an argument replaced, and the parameter that it was written with', () => {
    expect(child.arguments[1]).toMatchObject({
      value: 'https://example.org',
      written: 'https://%host%',
      parameters: ['host'],
      origin: { kind: 'declared', source: at(13) },
      overrides: { value: 'second' },
    });
  });

  it('what decoration renamed, hid and moved', () => {
    expect(child).toMatchObject({ declaredId: 'child', movedTags: [{ name: 'handler' }] });
    expect(child.origins.public).toMatchObject({ kind: 'decoration', via: 'outer', source: at(17) });
    expect(nodeOf(graph, 'outer').tags[0].origin).toMatchObject({ kind: 'decoration', via: 'child', source: at(14) });
  });
});
