import { describe, expect, it } from 'vitest';
import { createSnapshot, readSnapshot, snapshotJson } from '../../../src/graph/index.ts';
import { codeApp, compileWithCode } from '../../support/code.ts';

const TYPE = 'interface Repo { function find($id, $depth = 1); }';
const ORIGINAL = 'class Sql implements Repo { function find($id, $depth = 1) {} function vacuum() {} }';
const SERVICES = ['repo: { class: App\\Sql }', "layer: { class: App\\Layer, decorates: repo, arguments: ['@.inner'] }"];
const HOLDS = 'function __construct(protected Repo $inner) {}';

function methodsOf(classes: string[], services = SERVICES) {
  const { graph } = codeApp([TYPE, ORIGINAL, ...classes], services);
  return Object.fromEntries(graph.code.methods[0].methods.map(({ name, layers }) => [name, layers[0]]));
}

function withoutSource({ source, ...handling }) {
  return handling;
}

describe('a PHP layer', () => {
  const find = (body: string, members = '') =>
    methodsOf([`class Layer implements Repo { ${HOLDS} ${members} function find($id, $depth = 1) { ${body} } }`]).find;
  const CALL = '$this->inner->find($id, $depth)';

  it.each([
    [`return ${CALL};`, { does: 'passes' }],
    [`$found = ${CALL}; return $found;`, { does: 'passes' }],
    ['return $this->inner->find(...func_get_args());', { does: 'passes' }],
    ['$repo = $this->inner; return $repo->FIND($id, $depth);', { does: 'passes' }],
    [`if (null === $this->inner) { return null; } return ${CALL};`, { does: 'passes' }],
    [`log($id); return ${CALL};`, { does: 'wraps', before: true }],
    [`return ${CALL} + 1;`, { does: 'wraps', after: true }],
    [`${CALL}; return 5;`, { does: 'wraps', after: true }],
    [`try { return ${CALL}; } catch (\\Exception) { return null; }`, { does: 'wraps', after: true }],
    [`start(); try { return ${CALL}; } finally { stop(); }`, { does: 'wraps', before: true, after: true }],
    ['return $this->inner->find($id);', { does: 'wraps', changesArguments: true }],
    [`$id['x'] = 1; return ${CALL};`, { does: 'wraps', before: true, changesArguments: true }],
    [`if ($id) { return ${CALL}; } log(); return ${CALL};`, { does: 'wraps', before: true }],
    [`if ($id < 0) { return null; } return ${CALL};`, { does: 'conditional' }],
    [`return $this->seen[$id] ??= ${CALL};`, { does: 'conditional' }],
    [`foreach ($id as $one) { ${CALL}; }`, { does: 'conditional' }],
    [`return match ($id) { 1 => null, default => ${CALL} };`, { does: 'conditional' }],
    [`if (!$id) { throw new \\Exception(); } return ${CALL};`, { does: 'conditional', condition: 'throws' }],
    [`return cached($id, fn () => ${CALL});`, { does: 'conditional', condition: 'closure' }],
    ['return null;', { does: 'never' }],
    [`return null; ${CALL};`, { does: 'never' }],
    ['return $this->inner instanceof Sql ? get_class($this->inner) : null;', { does: 'never' }],
    ['return $this->inner->vacuum();', { does: 'never', instead: ['vacuum'] }],
    ['return retry($this->inner, $id);', { does: 'unknown', reason: 'handed-elsewhere' }],
    ["return call_user_func([$this->inner, 'find'], $id);", { does: 'unknown', reason: 'handed-elsewhere' }],
    ['return $this->inner->{$id}();', { does: 'unknown', reason: 'handed-elsewhere' }],
  ])('%s', (body, expected) => {
    expect(withoutSource(find(body))).toEqual(expected);
  });

  it('is followed into its own methods', () => {
    const helpers =
      'function getDecorated() { return $this->inner; } private function ask($a, $b) { return $this->getDecorated()->find($a, $b); }';
    expect(find('return $this->ask($id, $depth);', helpers).does).toBe('passes');
  });

  it('points at the condition', () => {
    expect(find(`log();\nif ($id < 0) { return null; }\nreturn ${CALL};`).source).toEqual({
      file: 'src/Layer.php',
      line: 3,
    });
  });

  it('is followed into its parent, which may hold the inner service', () => {
    const base = `abstract class Base implements Repo { private $next; function __construct($given) { $this->next = $given; }
      function find($id, $depth = 1) { return $this->next->find($id, $depth); } }`;
    const layer = `class Layer extends Base { function __construct(Repo $repo) { parent::__construct($repo); }
      function find($id, $depth = 1) { log(); return parent::find($id, $depth); } }`;
    expect(withoutSource(methodsOf([base, layer]).find)).toEqual({ does: 'wraps', before: true });
  });

  it('swallows a method that it inherits from the class that it decorates', () => {
    const { find: inherited } = methodsOf([`class Layer extends Sql { ${HOLDS} }`]);
    expect(inherited).toMatchObject({ does: 'never', source: { file: 'src/Sql.php' } });
  });

  it('lacks a method of the original, unless __call() passes it on', () => {
    const layer = (more) => `class Layer implements Repo { ${HOLDS} function find($id, $depth = 1) {} ${more} }`;
    expect(methodsOf([layer('')]).vacuum).toEqual({ does: 'absent' });
    const magic = 'function __call($name, $given) { return $this->inner->$name(...$given); }';
    expect(methodsOf([layer(magic)]).vacuum.does).toBe('passes');
  });

  it('may be given its inner service by a setter', () => {
    const layer = `class Layer { function setRepo(Repo $r) { $this->r = $r; } function find($id) { return $this->r->find($id); } }`;
    const services = [SERVICES[0], "layer: { class: App\\Layer, decorates: repo, calls: [setRepo: ['@.inner']] }"];
    expect(methodsOf([layer], services).find.does).toBe('passes');
  });

  it.each([
    [
      'hands it to another object',
      'class Layer { function __construct(Repo $r) { $this->pool = new Pool($r); } function find() {} }',
    ],
    ['has a parent that is not there', 'class Layer extends \\Gone { function find() {} }'],
    ['does not parse', `class Layer { ${HOLDS} function find() { return $a $b; } }`],
  ])('is unknown where it %s', (_, layer) => {
    expect(methodsOf([layer]).find.does).toBe('unknown');
  });
});

describe('a TypeScript layer', () => {
  const graphOf = (members: string) =>
    compileWithCode({
      'package.json': '{"dependencies": {"di-explorer": "*"}}',
      'src/app.ts': `export interface Repo { find(id: number): unknown }
        export class Sql implements Repo { find(id: number) {} }
        export class Layer implements Repo { ${members} }`,
      'config/services.yaml': `services:
        repo: { class: './src/app.ts#Sql' }
        layer: { class: './src/app.ts#Layer', decorates: repo, arguments: ['@.inner'] }`,
    });
  const HELD = 'constructor(private readonly inner: Repo) {}';

  it.each([
    [`${HELD} async find(id: number) { return await this.inner.find(id); }`, 'passes'],
    [`${HELD} find = (...given: [number]) => this.inner.find(...given);`, 'passes'],
    [
      '#to: Repo; constructor(to: Repo) { this.#to = to; } find(id) { return this.#ask(id); } #ask(id) { return this.#to.find(id); }',
      'passes',
    ],
    [`${HELD} find(id: number) { const { inner } = this; console.log(id); return inner.find(id); }`, 'wraps'],
    [`${HELD} find(id: number) { return this.seen.get(id) ?? this.inner.find(id); }`, 'conditional'],
    [`${HELD} find(id: number) { return null; }`, 'never'],
    [`${HELD} find(id: number) { return retry({ repo: this.inner }); }`, 'unknown'],
    [HELD, 'absent'],
  ])('%s', (members, does) => {
    const [{ layers }] = graphOf(members).code.methods[0].methods;
    expect(layers.map((layer) => layer.does)).toEqual([does, 'original']);
  });
});

it('takes the methods of a type that was not read from what a layer passes on to it', () => {
  const layer = `class Layer implements Repo { ${HOLDS} function find($id) { return $this->inner->find($id); } function own() {} }`;
  const { graph } = codeApp([layer], SERVICES);
  expect(graph.code.methods[0].methods).toMatchObject([
    { name: 'find', type: 'App\\Repo', layers: [{ does: 'passes' }, { does: 'unknown' }] },
  ]);
});

it('stays in a snapshot, without the text of the code', () => {
  const layer = `class Layer implements Repo { ${HOLDS} function find($id, $depth = 1) { return 'hunter2'; } }`;
  const text = snapshotJson(createSnapshot(codeApp([TYPE, ORIGINAL, layer], SERVICES).graph));
  expect(readSnapshot(text).code.methods[0].methods[0].layers.map(({ does }) => does)).toEqual(['never', 'original']);
  expect(text).not.toContain('hunter2');
});
