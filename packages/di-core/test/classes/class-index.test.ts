import { describe, expect, it } from 'vitest';
import { ClassIndex } from '../../src/classes/class-index.ts';

const source = { file: 'a.php', line: 1 };
const method = (name, more = {}) => ({ name, visibility: 'public', parameters: [], attributes: [], source, ...more });
const property = (name, visibility) => ({ name, visibility, attributes: [], source });

function indexOf(declarations) {
  const blank = { kind: 'class', interfaces: [], traits: [], attributes: [], methods: [], properties: [] };
  const classes = new Map(Object.entries(declarations).map(([name, info]) => [name, { ...blank, name, ...info }]));
  return new ClassIndex({ find: (name) => classes.get(name) });
}

describe('subtypes', () => {
  const index = indexOf({
    Loader: { kind: 'interface' },
    FileLoader: { kind: 'interface', interfaces: ['Loader'] },
    Csv: { interfaces: ['FileLoader'] },
    Xml: { parent: 'Csv' },
    Sealed: { final: true },
    Remote: { parent: 'Vendor\\Base' },
  });

  it('follows parents and interfaces, whatever the case or a leading backslash', () => {
    expect(index.isSubtype('\\Xml', 'loader')).toBe('yes');
    expect(index.isSubtype('Csv', 'Xml')).toBe('no');
    expect(index.ancestry('Xml').interfaces).toEqual(['FileLoader', 'Loader']);
  });

  it('does not know what lies behind an ancestor that cannot be read', () => {
    expect(index.isSubtype('Remote', 'Vendor\\Base')).toBe('yes');
    expect(index.isSubtype('Remote', 'Loader')).toBe('unknown');
    expect(index.isSubtype('Remote', 'Sealed')).toBe('no');
    expect(index.hasAllMembers('Remote')).toBe(false);
    expect(index.hasAllMembers('Xml')).toBe(true);
  });

  it('ends on classes that extend each other', () => {
    const circle = indexOf({ A: { parent: 'B' }, B: { parent: 'A', methods: [method('run')] } });
    expect(circle.isSubtype('A', 'B')).toBe('yes');
    expect(circle.method('A', 'run')?.owner).toBe('B');
  });

  it('survives 10,000 parents in a row', () => {
    const row = indexOf(
      Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`C${i}`, { parent: `C${i + 1}` }])),
    );
    expect(row.isSubtype('C0', 'C9999')).toBe('yes');
    expect(row.method('C0', 'run')).toBeUndefined();
  });
});

describe('members', () => {
  const index = indexOf({
    Base: {
      methods: [method('__construct', { visibility: 'protected' }), method('save'), method('log')],
      properties: [property('cache', 'public'), property('secret', 'private')],
    },
    Logs: { kind: 'trait', methods: [method('log'), method('find'), method('save', { abstract: true })] },
    Users: {
      parent: 'Base',
      traits: ['Logs'],
      traitAliases: [
        { method: 'find', alias: 'lookUp' },
        { trait: 'Logs', method: 'log', visibility: 'private' },
      ],
      methods: [method('find')],
    },
  });

  it("prefers a class's own method, then a trait's, then an inherited one", () => {
    expect([...index.methods('Users')].map(({ name, owner }) => `${owner}::${name}`)).toEqual([
      'Users::find',
      'Base::__construct',
      'Base::save',
      'Logs::log',
      'Logs::lookUp',
    ]);
    expect(index.method('Users', 'LOG')).toMatchObject({ visibility: 'private', overrides: { owner: 'Base' } });
  });

  it("leaves out a parent's private properties", () => {
    expect([...index.properties('Users')].map(({ name }) => name)).toEqual(['cache']);
  });

  it('cannot instantiate a class whose inherited constructor is protected', () => {
    expect(index.isInstantiable(index.find('Users'))).toBe(false);
  });
});
