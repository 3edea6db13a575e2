import { valueText } from '../explain/value-text.ts';
import { GraphIndex } from '../graph-index.ts';
import { hasDump } from '../query/unknowns.ts';
import { redactGraph } from '../snapshot/allow-list.ts';
import { subsetOf } from '../snapshot/subset.ts';
import type { Graph } from '../types.ts';
import { findConsequences } from './consequences.ts';
import { diffChains } from './diff-chains.ts';
import { diffEvents } from './diff-events.ts';
import { diffServices } from './diff-services.ts';
import { FieldWriter } from './fields.ts';
import { StableNames } from './stable-names.ts';
import type { DiffSide, GraphDiff, ParameterDiff } from './types.ts';

export interface DiffOptions {
  /** Compares and shows literals too, unless a side has withheld them. */
  withValues?: boolean;
  /** What to call the sides. Default: their projects' names. */
  names?: [before: string, after: string];
}

/** What changed from one container to another. A place, a made-up id and a withheld value are never a change. */
export function diffGraphs(before: Graph, after: Graph, { withValues, names }: DiffOptions = {}): GraphDiff {
  const hasValues = ({ snapshot }: Graph): boolean => snapshot?.values !== 'withheld';
  const values = withValues && hasValues(before) && hasValues(after) ? 'kept' : 'withheld';
  const skipsAliases = [before, after].some(({ project }) => project.kind === 'dump');
  const prepare = (graph: Graph, other: Graph): StableNames => {
    const ids = isPartial(other) && !isPartial(graph) ? other.nodes.map(({ id }) => id) : undefined;
    const compared = ids ? subsetOf(graph, ids) : graph;
    return new StableNames(new GraphIndex(values === 'kept' ? compared : redactGraph(compared)), skipsAliases);
  };
  const [earlier, later] = [prepare(before, after), prepare(after, before)];
  const chains = diffChains(earlier, later);
  return {
    format: 'di-explorer-diff',
    version: 1,
    before: sideOf(before, names?.[0]),
    after: sideOf(after, names?.[1]),
    values,
    scope: isPartial(before) || isPartial(after) ? 'view' : 'container',
    chains,
    ...diffServices(earlier, later, values),
    parameters: diffParameters(earlier, later),
    events: diffEvents(earlier, later),
    consequences: findConsequences(earlier, later, chains),
  };
}

/** A dump adds every bundle's services. Where only one side has it, compile that side without it before comparing. */
export function hasDumpAlone(graph: Graph, other: Graph): boolean {
  const { kind, kernel } = graph.project;
  return (kind === 'symfony' || kernel !== undefined) && !graph.snapshot && hasDump(graph) && !hasDump(other);
}

function isPartial({ snapshot }: Graph): boolean {
  return snapshot?.scope === 'view';
}

function sideOf(graph: Graph, name: string = graph.project.name): DiffSide {
  const { project, diagnostics } = graph;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return {
    name,
    environment: project.environment,
    errors,
    hasDump: hasDump(graph) || undefined,
    hasGaps: (!hasDump(graph) && graph.gaps?.some(({ kind }) => kind !== 'assumed')) || undefined,
    otherLock: project.otherLock,
  };
}

function diffParameters(earlier: StableNames, later: StableNames): ParameterDiff[] {
  const textsOf = (names: StableNames): Map<string, string> => {
    const writer = new FieldWriter(names);
    return new Map(
      names.index.graph.parameters.map(({ name, value }) => [name, valueText(writer.stable(value, '', 0))]),
    );
  };
  const [before, after] = [textsOf(earlier), textsOf(later)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((name) => ({ name, before: before.get(name), after: after.get(name) }))
    .filter((parameter) => parameter.before !== parameter.after);
}
