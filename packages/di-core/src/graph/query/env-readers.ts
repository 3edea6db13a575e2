import { isEnvName, parametersBehind } from '../../model/placeholders.ts';
import type { GraphIndex } from '../graph-index.ts';
import { itemsOf } from './node-items.ts';

/** The parameters and the services that are written with an environment variable, under its plain `env(NAME)`. */
export function envReaders({ graph }: GraphIndex): { name: string; kind: 'parameter' | 'service'; id: string }[] {
  const plainNames = (written: readonly string[] = []): string[] =>
    written.filter(isEnvName).flatMap((name) => parametersBehind(name)[1] ?? []);
  return [
    ...graph.parameters.flatMap(({ name: id, parameters }) =>
      plainNames(parameters).map((name) => ({ name, kind: 'parameter' as const, id })),
    ),
    ...graph.nodes.flatMap((node) =>
      plainNames(itemsOf(node).flatMap(({ item }) => item.parameters ?? [])).map((name) => ({
        name,
        kind: 'service' as const,
        id: node.id,
      })),
    ),
  ];
}
