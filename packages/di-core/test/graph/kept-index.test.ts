import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFilters, applyPatch, FACET_NAMES, GraphIndex, patchBetween } from '../../src/graph/index.ts';
import { listChanges } from '../../src/graph/list-changes.ts';
import { perNode, sortedPerNode } from '../../src/graph/per-graph.ts';
import { parametersOf, parseView, tagsOf } from '../../src/graph/views/index.ts';
import { indexOf, lines } from '../support/lens-input.ts';

const NAMES = [...'abcdefghij'];
const name = fc.constantFrom(...NAMES);
const declaration = fc.oneof(
  fc.constant(undefined),
  name.map((target) => `'@${target}'`),
  fc.tuple(name, fc.nat(3)).map(([id, priority]) => {
    return `{ class: A\\Layer, decorates: ${id}, decoration_priority: ${priority}, arguments: ['@.inner'] }`;
  }),
  fc.tuple(name, name, fc.boolean()).map(([need, tag, isPublic]) => {
    return `{ class: B\\${tag}\\Part, public: ${isPublic}, arguments: ['@${need}', '%${tag}%'], tags: [${tag}] }`;
  }),
  name.map((tag) => `{ class: C, arguments: [!tagged_iterator ${tag}] }`),
  name.map((parent) => `{ parent: ${parent} }`),
);

/** Each id keeps its line, as most do in a save. */
function graphOf(declared: Map<string, string | undefined>) {
  const own = lines(NAMES.length, (at) =>
    declared.get(NAMES[at]) ? `  ${NAMES[at]}: ${declared.get(NAMES[at])}` : '',
  );
  const users = lines(NAMES.length, (at) => `  user${at}: { class: U, arguments: ['@${NAMES[at]}', '@user0'] }`);
  return JSON.parse(JSON.stringify(indexOf(`parameters: { a: 1, b: 2 }\nservices:\n${own}\n${users}`).graph));
}

const sorted = sortedPerNode(
  (node) => ({ key: `${node.class} ${node.id}` }),
  (a, b) => (a.key < b.key ? -1 : 1),
);

function answersOf(index: GraphIndex) {
  const ids = [...NAMES.flatMap((id) => [id, `${id}.inner`]), ...index.nodes.keys()];
  const asked = ['resolve', 'declaredAs', 'edgesFrom', 'edgesTo', 'usersOf', 'chain', 'chainsThrough', 'problemsOf'];
  const filtered = applyFilters(index, parseView('text=part'));
  return JSON.stringify([
    ids.map((id) => asked.map((question) => index[question](id))),
    [[...filtered.ids], FACET_NAMES.map((facet) => [...filtered.counts(facet)])],
    [[...tagsOf(index)], [...parametersOf(index)], sorted(index)],
  ]);
}

test('after every patch an index answers as a fresh one, and the index before it as it did', () => {
  const declared = new Map();
  let index = new GraphIndex(graphOf(declared));
  let answers = answersOf(index);
  const edits = fc.sample(fc.tuple(name, declaration), { seed: 1, numRuns: 80 });
  for (const [step, [id, text]] of edits.entries()) {
    const graph = graphOf(declared.set(id, text));
    const patch = patchBetween(index.graph, graph);
    if (!patch) continue;
    const next = index.next(applyPatch(index.graph, patch));
    if (step % 5 === 0) expect(answersOf(index), `before step ${step}`).toBe(answers);
    index = next;
    answers = answersOf(new GraphIndex(graph));
    // A graph that nobody looked at is passed over.
    if (step % 7 !== 0) expect(answersOf(index), `step ${step}`).toBe(answers);
  }
});

test('what a patch does not touch is not worked out again', () => {
  const declared = new Map([['a', '{ class: A }']]);
  const index = new GraphIndex(graphOf(declared));
  const asked = [];
  const rowsOf = perNode(({ id }) => asked.push(id));
  const tablesOf = (it: GraphIndex) => [it.edgesFrom('user3'), it.edgesTo('user0'), it.usersOf('user0')];
  const tables = tablesOf(index);
  rowsOf(index);
  asked.length = 0;

  const patch = patchBetween(index.graph, graphOf(declared.set('a', "{ class: A, arguments: ['@user1'] }")));
  const next = index.next(applyPatch(index.graph, patch));
  rowsOf(next);
  expect(asked).toEqual(['a']);
  for (const [at, table] of tablesOf(next).entries()) expect(table).toBe(tables[at]);
  expect(next.usersOf('user1').map(({ from }) => from)).toEqual(['a']);
});

test('two lists are equal without their changes, however items move and however many change', () => {
  const list = fc.shuffledSubarray(Array.from({ length: 600 }, (_, at) => at));
  fc.assert(
    fc.property(list, list, (before, after) => {
      const { gone, added } = listChanges(before, after);
      expect(before.filter((it) => !gone.includes(it))).toEqual(after.filter((it) => !added.includes(it)));
    }),
    { seed: 1, numRuns: 50 },
  );
  expect(listChanges([1, 2, 3, 4, 5], [5, 1, 2, 6, 4])).toEqual({ gone: [3, 5], added: [5, 6] });
});
