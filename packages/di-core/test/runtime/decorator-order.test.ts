import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeContainers } from '../support/containers.ts';
import { compileYaml, nodeOf } from '../support/projects.ts';

const LAYER = `
  export class Layer {
    constructor(readonly name: string, readonly inner?: Layer) {}
    run(): string[] { return [this.name, ...(this.inner?.run() ?? [])]; }
  }`;

/** Each decorates the service, its alias or an earlier decorator. There are few priorities, so that ties are common. */
const decorators = fc.array(fc.record({ target: fc.nat(), priority: fc.integer({ min: -2, max: 2 }) }), {
  minLength: 1,
  maxLength: 7,
});

function configOf(drawn): string {
  const ids = ['service', 'alias', ...drawn.map((_, at) => `d${at}`)];
  const lines = drawn.map(({ target, priority }, at) => {
    const decoration = `decorates: ${ids[target % (at + 2)]}, decoration_priority: ${priority}`;
    return `  d${at}: { class: '#Layer', ${decoration}, arguments: [d${at}, '@.inner'] }`;
  });
  const entries = ["  service: { class: '#Layer', arguments: [service] }", "  alias: '@service'", ...lines];
  return ['services:', '  _defaults: { public: true }', ...entries].join('\n');
}

describeContainers((build) => {
  test("decorators run in the order of the graph's chain", async () => {
    const property = fc.asyncProperty(decorators, async (drawn) => {
      const config = configOf(drawn);
      const graph = compileYaml(config.replaceAll('#Layer', 'Layer'));
      const { container } = await build(LAYER, config);
      expect(graph.chains.length).toBeGreaterThan(0);
      for (const { id, layers } of graph.chains) {
        expect(container.get(id).run()).toEqual(layers.map(({ service }) => nodeOf(graph, service).arguments[0].value));
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 60 });
  });
});
