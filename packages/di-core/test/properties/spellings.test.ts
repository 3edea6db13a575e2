import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphSchema } from '../../src/graph/index.ts';
import { compileFiles, compileYaml } from '../support/projects.ts';
import { randomContainer } from '../support/random-container.ts';
import { asPhp, asXml, asYaml } from '../support/spellings.ts';

const RUNS = { seed: 20_261, numRuns: 150 };

/** Problems name lines and are sorted by them, which differ between the formats. */
function withoutPlaces({ nodes, edges, chains, parameters, diagnostics }) {
  const problems = diagnostics.map(({ severity, message }) => `${severity} ${message.replace(/\S+:\d+/g, '')}`).sort();
  const facts = { nodes, edges, chains, parameters, problems };
  return JSON.parse(JSON.stringify(facts, (key, value) => (key === 'source' ? undefined : value)));
}

describe.each([true, false])('any container, with strict %s', (strict) => {
  it.each([
    ['xml', asXml],
    ['php', asPhp],
  ])('has the same graph in YAML and in %s', (format, spell) => {
    fc.assert(
      fc.property(randomContainer, (container) => {
        const graph = compileFiles({ [`config/services.${format}`]: spell(container) }, { strict });
        expect(withoutPlaces(graph)).toEqual(withoutPlaces(compileYaml(asYaml(container), { strict })));
      }),
      RUNS,
    );
  });

  it('has a valid graph, whose edges and layers are nodes and whose problems have a line', () => {
    fc.assert(
      fc.property(randomContainer, (container) => {
        const graph = graphSchema.parse(compileYaml(asYaml(container), { strict }));
        const ids = graph.nodes.map((node) => node.id);
        const named = [
          ...graph.edges.flatMap(({ from, to }) => [from, to]),
          ...graph.chains.flatMap(({ id, layers }) => [id, ...layers.map((layer) => layer.service)]),
        ];
        expect(new Set(ids).size).toBe(ids.length);
        expect(named.filter((id) => !ids.includes(id))).toEqual([]);
        expect(graph.diagnostics.filter(({ source }) => !source?.line)).toEqual([]);
      }),
      RUNS,
    );
  });
});
