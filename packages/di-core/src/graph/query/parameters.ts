import { isEnvName, parametersBehind } from '../../model/placeholders.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Parameter, Source } from '../types.ts';
import { itemsOf } from './node-items.ts';

export interface ParameterUser {
  id: string;
  via: string;
  source?: Source;
  /** The parameter that the service names, where that is another one, made of this one. */
  through?: string;
}

export interface ParameterUse {
  parameter: Parameter;
  /** The services that name it. */
  users: ParameterUser[];
  /** The parameters that name it. */
  partOf: string[];
}

export function parameterUses({ graph }: GraphIndex): Map<string, ParameterUse> {
  const uses = new Map<string, ParameterUse>(
    graph.parameters.map((parameter) => [parameter.name, { parameter, users: [], partOf: [] }]),
  );
  for (const { name, parameters = [] } of graph.parameters) {
    for (const part of new Set(parameters.flatMap(parametersBehind))) uses.get(part)?.partOf.push(name);
  }
  for (const node of graph.nodes) {
    const seen = new Set<string>();
    const inItems = itemsOf(node).flatMap(({ item, via }) =>
      (item.parameters ?? []).map((name) => ({ name, via, source: item.origin?.source })),
    );
    for (const { name: written, via, source = node.source } of [...inFields(node), ...inItems]) {
      if (!uses.has(written) && !isEnvName(written)) uses.set(written, declaredElsewhere(written));
      for (const name of parametersBehind(written)) {
        if (seen.has(`${via} ${name}`)) continue;
        seen.add(`${via} ${name}`);
        uses.get(name)?.users.push({ id: node.id, via, source });
      }
    }
  }
  return new Map([...uses].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The parameters that a node's class, factory, configurator and tags were written with. */
function inFields({ origins = {}, tags = [] }: GraphNode): { name: string; via: string; source?: Source }[] {
  const fields = [...Object.entries(origins), ...tags.map(({ name, origin }) => [`tag ${name}`, origin] as const)];
  return fields.flatMap(([via, origin]) =>
    (origin?.parameters ?? []).map((name) => ({ name, via, source: origin?.source })),
  );
}

function declaredElsewhere(name: string): ParameterUse {
  const value = { kind: 'unknown', reason: 'It is not declared in this input.' } as const;
  return { parameter: { name, value }, users: [], partOf: [] };
}

/** A parameter, and all that are made of it. */
export function parametersMadeOf(uses: ReadonlyMap<string, ParameterUse>, name: string): Set<string> {
  const names = new Set([name]);
  for (const part of names) for (const whole of uses.get(part)?.partOf ?? []) names.add(whole);
  return names;
}

/** Every service that a change of this parameter reaches, those that name it first. */
export function usersOfParameter(uses: ReadonlyMap<string, ParameterUse>, name: string): ParameterUser[] {
  return [...parametersMadeOf(uses, name)].flatMap(
    (named) => uses.get(named)?.users.map((user) => (named === name ? user : { ...user, through: named })) ?? [],
  );
}
