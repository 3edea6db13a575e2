import { isEnvName, parametersBehind } from '../../model/placeholders.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perNode } from '../per-graph.ts';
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

export function parameterUses(index: GraphIndex): Map<string, ParameterUse> {
  const { graph } = index;
  const uses = new Map<string, ParameterUse>(
    graph.parameters.map((parameter) => [parameter.name, { parameter, users: [], partOf: [] }]),
  );
  for (const { name, parameters = [] } of graph.parameters) {
    for (const part of new Set(parameters.flatMap(parametersBehind))) uses.get(part)?.partOf.push(name);
  }
  for (const mentions of mentionsByNode(index)) {
    for (const { name, user, isWritten } of mentions) {
      if (isWritten && !uses.has(name) && !isEnvName(name)) uses.set(name, declaredElsewhere(name));
      uses.get(name)?.users.push(user);
    }
  }
  return new Map([...uses].sort(([a], [b]) => (a < b ? -1 : 1)));
}

interface Mention {
  name: string;
  user: ParameterUser;
  /** If not, it only stands behind an environment variable, as its default. */
  isWritten: boolean;
}

/** The parameters that a node's class, factory, configurator, tags and items were written with, once for each place. */
const mentionsByNode = perNode((node: GraphNode) => {
  const { id, origins, tags } = node;
  const mentions = new Map<string, Mention>();
  function add(names: readonly string[], via: string, source = node.source): void {
    for (const written of names) {
      for (const name of parametersBehind(written)) {
        const known = mentions.get(`${via} ${name}`);
        if (known) known.isWritten ||= name === written;
        else mentions.set(`${via} ${name}`, { name, user: { id, via, source }, isWritten: name === written });
      }
    }
  }
  for (const field in origins) {
    const origin = origins[field];
    if (origin?.parameters) add(origin.parameters, field, origin.source);
  }
  for (const { name, origin } of tags ?? [])
    if (origin?.parameters) add(origin.parameters, `tag ${name}`, origin.source);
  for (const { item, via } of itemsOf(node)) if (item.parameters) add(item.parameters, via, item.origin?.source);
  return [...mentions.values()];
});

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
