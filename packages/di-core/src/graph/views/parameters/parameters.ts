import { type ParameterUse, usersOfParameter } from '../../query/parameters.ts';
import { hasDump } from '../../query/unknowns.ts';
import { fanScene, namesScene } from '../fan-scene.ts';
import type { Lens, LensInput } from '../lens.ts';
import { nameFilter } from '../named.ts';
import type { Scene } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { parametersInView, parametersOf } from './parameters-in-view.ts';

export function shownParameter({ index, view }: LensInput): ParameterUse | undefined {
  return parametersOf(index).get(view.extra.get('name') ?? '');
}

/** It has no value in it, since a picture leaves the machine. */
function parameterScene(input: LensInput, { parameter: { name, deprecated } }: ParameterUse): Scene {
  const { index } = input;
  const visible = nameFilter(input).visibleFor(name);
  const users = usersOfParameter(parametersOf(index), name);
  const before = users.flatMap(({ id, via, through }) => {
    const node = serviceNode(index, id);
    return visible.has(id) ? { node: through ? { ...node, detail: `through %${through}%` } : node, label: via } : [];
  });
  const scene = fanScene(input, {
    hub: { id: name, shape: 'name', label: `%${name}%`, detail: 'parameter', deprecated: deprecated !== undefined },
    before,
    filtered: users.length - before.length,
  });
  return { ...scene, caption: hasDump(index.graph) ? 'a debug dump hides most users of a parameter' : undefined };
}

export const parameters: Lens = {
  scene(input) {
    const use = shownParameter(input);
    return use ? parameterScene(input, use) : namesScene(input, parametersInView(input));
  },
  heading(input) {
    const use = shownParameter(input);
    return use ? `Parameter ${use.parameter.name}` : 'Parameters';
  },
  covers: () => false,
};
