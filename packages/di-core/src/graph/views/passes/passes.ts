import { shortClassName } from '../../explain/names.ts';
import { perGraph } from '../../per-graph.ts';
import { listPasses, type PassUse } from '../../query/passes.ts';
import { fanScene, namesScene } from '../fan-scene.ts';
import type { Lens, LensInput } from '../lens.ts';
import { serviceNode } from '../service-node.ts';

export const passesOf = perGraph(({ graph }) => listPasses(graph));

export function shownPass({ index, view }: LensInput): PassUse | undefined {
  return passesOf(index).find((pass) => pass.class === view.extra.get('name'));
}

/** What a pass touched, of the services that pass the filters. */
export function touchedInView({ visible }: LensInput, { touched }: PassUse): PassUse['touched'] {
  return touched.filter(({ id }) => visible.has(id));
}

export const passes: Lens = {
  scene(input) {
    const pass = shownPass(input);
    if (!pass) {
      const names = passesOf(input.index).map((it) => {
        const ids = touchedInView(input, it).map(({ id }) => id);
        return { name: it.class, ids, count: ids.length };
      });
      return namesScene(
        input,
        names.filter(({ count }) => count > 0),
      );
    }
    const after = touchedInView(input, pass).map(({ id, steps }) => ({
      node: serviceNode(input.index, id),
      label: steps[0]?.action,
    }));
    const hub = { id: pass.class, shape: 'name', label: shortClassName(pass.class), detail: pass.kind } as const;
    return fanScene(input, { hub, after, filtered: pass.touched.length - after.length });
  },
  heading(input) {
    const pass = shownPass(input);
    return pass ? shortClassName(pass.class) : 'Extensions and compiler passes';
  },
  covers: () => false,
};
