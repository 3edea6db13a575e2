import { groupBy } from '../../model/group-by.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { plural } from '../../model/plural.ts';
import type { GraphIndex } from '../graph-index.ts';
import { codeUsesOf, codeUsesOfParameters } from '../query/code-uses.ts';
import { parameterUses } from '../query/parameters.ts';
import { unreachedServices } from '../query/reach.ts';
import type { CodeFacts, Edge, GraphNode, Source } from '../types.ts';
import { aliasesOf, deprecationOf, usesOf } from './aliases.ts';
import { coverageOf } from './coverage.ts';
import { namedOwner } from './names.ts';
import { at, type Phrase, say } from './phrase.ts';

export interface UnusedService {
  id: string;
  source?: Source;
  /** Code that was not read could fetch it. */
  public?: boolean;
  /** The services that use it, all of them unused too. */
  usedBy: string[];
  /** Other places that name its id or its class. With none, its class can go too. */
  namedAt: Source[];
}

export interface DeprecatedUse {
  kind: 'service' | 'alias' | 'parameter' | 'class';
  name: string;
  message: string;
  /** Each place in the project's own config or code; in config, with the service that it belongs to. */
  usedAt: { service?: string; source?: Source }[];
}

/** What the project could drop, and what it must move away from. */
export interface Cleanup {
  unused: UnusedService[];
  deprecated: DeprecatedUse[];
  /** Why a service may be used all the same, or a deprecation be missing. */
  doubts: Phrase[];
}

export function cleanupOf(index: GraphIndex, code: CodeFacts | undefined): Cleanup {
  const mentions = new Map(code?.mentions.map(({ id, sources }) => [id, sources]));
  const unreached = new Set(unreachedServices(index, code));
  // A `resource` rule also registers a class that is declared by name, and that class must stay.
  const twins = groupBy(index.graph.nodes, (node) =>
    node.classSource && !unreached.has(node) ? node.class : undefined,
  );
  const unused = [...unreached].map((node): UnusedService => {
    const users = usesOf(index, node.id).map(({ from }) => namedOwner(index, from));
    const twin = twins.get(node.class ?? '')?.[0]?.source;
    return {
      id: node.id,
      source: (node.discovered && node.classSource) || node.source,
      public: [node, ...aliasesOf(index, node.id)].some((name) => name.public) || undefined,
      usedBy: [...new Set(users)].filter((user) => user !== node.id && !isInventedId(user)),
      namedAt: [...(twin ? [twin] : []), ...(mentions.get(node.id) ?? [])],
    };
  });
  const classes = (code?.deprecatedClasses ?? []).map(
    ({ name, message, usedAt }): DeprecatedUse => ({
      kind: 'class',
      name,
      message,
      usedAt: usedAt.map((source) => ({ source })),
    }),
  );
  const deprecated = [...deprecatedIds(index, code), ...deprecatedParameters(index, code), ...classes];
  return { unused, deprecated: deprecated.filter(({ usedAt }) => usedAt.length > 0), doubts: doubtsAbout(index, code) };
}

function deprecatedIds(index: GraphIndex, code: CodeFacts | undefined): DeprecatedUse[] {
  return index.graph.nodes.flatMap((node) => {
    const message = deprecationOf(node)?.message;
    if (message === undefined) return [];
    const heirs = index
      .edgesTo(node.id)
      .filter(({ kind }) => kind !== 'alias' || index.nodes.get(node.id)?.kind === 'service');
    const edges = [...new Set([...usesOf(index, node.id), ...heirs])].filter((edge) => isOwnUse(index, edge));
    const services = [...new Set(edges.map(({ from }) => namedOwner(index, from)))];
    const inCode = codeUsesOf(index, code, node.id).filter(({ provider }) => provider === 'app');
    return {
      kind: node.kind === 'alias' ? 'alias' : 'service',
      name: node.declaredId ?? node.id,
      message,
      usedAt: [
        ...services.map((service) => placeOf(index.nodes.get(service))),
        ...inCode.map(({ source }) => ({ source })),
      ],
    };
  });
}

/** A collection takes whatever carries its tag, without naming it. */
function isOwnUse(index: GraphIndex, { from, kind }: Edge): boolean {
  return kind !== 'tagged' && index.nodes.get(namedOwner(index, from))?.provider === 'app';
}

function placeOf(node: GraphNode | undefined): DeprecatedUse['usedAt'][number] {
  return { service: node?.id, source: (node?.discovered && node.classSource) || node?.source };
}

function deprecatedParameters(index: GraphIndex, code: CodeFacts | undefined): DeprecatedUse[] {
  if (!index.graph.parameters.some(({ deprecated }) => deprecated)) return [];
  return [...parameterUses(index).values()].flatMap(({ parameter: { name, deprecated }, users }) => {
    if (!deprecated) return [];
    const own = users.filter(({ id }) => index.nodes.get(id)?.provider === 'app');
    const inCode = codeUsesOfParameters(code, new Set([name])).filter(({ provider }) => provider === 'app');
    const usedAt = [
      ...own.map(({ id, source }) => ({ service: id, source })),
      ...inCode.map(({ source }) => ({ source })),
    ];
    return { kind: 'parameter', name, message: deprecated.message, usedAt };
  });
}

function doubtsAbout({ graph }: GraphIndex, code: CodeFacts | undefined): Phrase[] {
  const { isWhole } = coverageOf(graph);
  const computed = code?.computedFetches ?? [];
  const doubts: (Phrase | false)[] = [
    !code &&
      say`The code was not read, so what it fetches from the container and the classes that it uses are not known.`,
    computed.length > 0 &&
      say`The project's code fetches by a computed name in ${plural(computed.length, 'place')}${at(computed[0])}, which may reach any public service.`,
    !isWhole && say`A part of the container was not read, and may use some of these.`,
  ];
  return doubts.filter((doubt) => doubt !== false);
}
