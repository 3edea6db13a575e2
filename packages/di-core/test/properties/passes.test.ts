import fc from 'fast-check';
import { expect, it } from 'vitest';
import { argumentsOf, compileYaml, nodeOf } from '../support/projects.ts';

const RUNS = { seed: 20_262, numRuns: 100 };
const yamlOf = (entries) => `services:\n${entries.map(([id, it]) => `  ${id}: ${JSON.stringify(it)}\n`).join('')}`;

it('runs the lowest priority first and, in a tie, the later declaration', () => {
  const priorities = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(priorities, fc.boolean(), fc.nat(), (list, isPublic, place) => {
      const entries = list.map((priority, n) => [
        `d${n}`,
        { class: 'D', decorates: 'base', decoration_priority: priority, arguments: ['@.inner'] },
      ]);
      entries.splice(place % (list.length + 1), 0, ['base', { class: 'Base', public: isPublic, tags: ['t'] }]);
      const graph = compileYaml(yamlOf(entries));

      const order = [-2, -1, 0, 1, 2].flatMap((rank) =>
        list.flatMap((it, n) => (it === rank ? `d${n}` : [])).reverse(),
      );
      expect(graph.chains[0].layers.map((layer) => layer.service)).toEqual([...order, `${order.at(-1)}.inner`]);
      expect(nodeOf(graph, 'base').target).toBe(order[0]);
      expect(nodeOf(graph, 'base').public ?? false).toBe(isPublic);
      const tagged = graph.nodes.filter((node) => node.tags?.some((tag) => tag.name === 't'));
      expect(tagged.map((node) => node.id)).toEqual([order[0]]);
    }),
    RUNS,
  );
});

it('gives a child the arguments and calls of all its ancestors, eldest first, in any order of declaration', () => {
  const levels = fc.array(fc.array(fc.nat(99), { maxLength: 3 }), { minLength: 2, maxLength: 6 });
  const family = levels.chain((list) => {
    const entries = list.map((own, n) => [
      `s${n}`,
      { ...(n ? { parent: `s${n - 1}` } : { class: 'A' }), arguments: own, calls: [[`set${n}`]], tags: [`t${n}`] },
    ]);
    return fc.tuple(fc.constant(list), fc.shuffledSubarray(entries, { minLength: entries.length }));
  });
  fc.assert(
    fc.property(family, ([list, entries]) => {
      const graph = compileYaml(yamlOf(entries));
      const last = list.length - 1;
      const child = nodeOf(graph, `s${last}`);
      expect(argumentsOf(graph, child.id)).toEqual(list.flat());
      expect((child.arguments ?? []).map(({ origin }) => origin.via ?? child.id)).toEqual(
        list.flatMap((own, n) => own.map(() => `s${n}`)),
      );
      expect(child.calls.map((call) => call.method)).toEqual(list.map((_, n) => `set${n}`));
      expect(child.tags.map((tag) => tag.name)).toEqual([`t${last}`]);
    }),
    RUNS,
  );
});

it('calls a service unused exactly when no public one leads to it, and finds a cycle exactly when there is one', () => {
  const SIZE = 6;
  const service = fc.record({ isPublic: fc.boolean(), needs: fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 1 }) });
  fc.assert(
    fc.property(fc.array(service, { minLength: SIZE, maxLength: SIZE }), (list) => {
      const after = (from, steps = SIZE) => (steps ? list[from].needs.flatMap((n) => [n, ...after(n, steps - 1)]) : []);
      const used = list.flatMap(({ isPublic }, n) => (isPublic ? [n, ...after(n)] : []));
      const entries = list.map(({ isPublic, needs }, n) => [
        `s${n}`,
        { class: 'A', public: isPublic, arguments: needs.map((other) => `@s${other}`) },
      ]);
      const graph = compileYaml(yamlOf(entries));

      expect(graph.nodes.map((node) => !node.unused)).toEqual(list.map((_, n) => used.includes(n)));
      const inCycles = graph.diagnostics.filter(({ code }) => code === 'circular-reference').flatMap(({ ids }) => ids);
      expect(inCycles.sort()).toEqual(list.flatMap((_, n) => (after(n).includes(n) ? `s${n}` : [])));
    }),
    RUNS,
  );
});
