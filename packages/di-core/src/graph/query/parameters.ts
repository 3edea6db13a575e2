import type { GraphIndex } from '../graph-index.ts';
import type { Parameter, Source } from '../types.ts';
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
    for (const part of new Set(parameters)) uses.get(part)?.partOf.push(name);
  }
  for (const node of graph.nodes) {
    const seen = new Set<string>();
    for (const { item, via } of itemsOf(node)) {
      for (const name of item.parameters ?? []) {
        if (seen.has(`${via} ${name}`)) continue;
        seen.add(`${via} ${name}`);
        if (!uses.has(name) && !name.startsWith('env(')) uses.set(name, declaredElsewhere(name));
        uses.get(name)?.users.push({ id: node.id, via, source: item.origin?.source ?? node.source });
      }
    }
  }
  return new Map([...uses].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function declaredElsewhere(name: string): ParameterUse {
  const value = { kind: 'unknown', reason: 'It is not declared in this input.' } as const;
  return { parameter: { name, value }, users: [], partOf: [] };
}

/** Every service that a change of this parameter reaches, those that name it first. */
export function usersOfParameter(uses: ReadonlyMap<string, ParameterUse>, name: string): ParameterUser[] {
  const names = new Set([name]);
  for (const part of names) for (const whole of uses.get(part)?.partOf ?? []) names.add(whole);
  return [...names].flatMap(
    (named) => uses.get(named)?.users.map((user) => (named === name ? user : { ...user, through: named })) ?? [],
  );
}
