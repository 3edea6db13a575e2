import {
  diffGraphs,
  type Graph,
  type GraphDiff,
  GraphIndex,
  type GraphVariant,
  hasDumpAlone,
} from '@di-explorer/core/graph';
import type { View } from '@di-explorer/core/views';
import { useEffect } from 'react';
import { create } from 'zustand';
import { type Backend, messageOf } from '../data/backend.ts';
import { type Session, useSession } from '../state/session.ts';
import { useBaseChanges } from './use-base-changes.ts';

export const COMPARE_KEYS = ['base', 'base-env', 'base-revision', 'swap', 'values', 'change'] as const;

/** What the open container is compared with. Whatever is left out is as it is for that container. */
export interface Base {
  project?: string;
  environment?: string;
  revision?: string;
}

export interface Comparison {
  before: GraphIndex;
  after: GraphIndex;
  diff: GraphDiff;
  /** One side's debug dump was left out, since the other has none. */
  isWithoutDump: boolean;
}

/** Both are left out while the first comparison loads. */
export const useComparison = create<{ comparison?: Comparison; error?: string }>(() => ({}));

export function baseOf({ extra }: View): Base | undefined {
  const base = { project: extra.get('base'), environment: extra.get('base-env'), revision: extra.get('base-revision') };
  return Object.values(base).some(Boolean) ? base : undefined;
}

/** Values are compared unless the view says `values=0`: nothing needs withholding from one's own screen. */
export function comparesValues(extra: View['extra']): boolean {
  return extra.get('values') !== '0';
}

/** Keeps the comparison current for as long as its caller is on screen. The last one stays during a live reload. */
export function useFollowedComparison({ project, environment, revision }: Base, { extra }: View): void {
  const index = useSession((session) => session.index);
  const [isSwapped, withValues] = [extra.has('swap'), comparesValues(extra)];
  const baseChanges = useBaseChanges(project, revision);
  useEffect(() => () => useComparison.setState({}, true), []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a change of the other side must load it again
  useEffect(() => {
    const loading = new AbortController();
    const { signal } = loading;
    const finish = (state: { comparison?: Comparison; error?: string }): void => {
      if (!signal.aborted) useComparison.setState(state, true);
    };
    compare(
      { ...useSession.getState(), index },
      { project, environment, revision },
      { isSwapped, withValues, signal },
    ).then(
      (comparison) => finish({ comparison }),
      (error) => finish({ error: messageOf(error) }),
    );
    return () => loading.abort();
  }, [index, project, environment, revision, isSwapped, withValues, baseChanges]);
}

async function compare(
  { backend, projects, project, environment = '', index }: Session,
  base: Base,
  { isSwapped, withValues, signal }: { isSwapped: boolean; withValues: boolean; signal: AbortSignal },
): Promise<Comparison> {
  const other = base.project === undefined ? project : projects?.find(({ id }) => id === base.project);
  if (!backend || !project || !index || !other) throw new Error(`No project "${base.project}" is open.`);
  const otherEnvironment =
    base.environment ?? (other.environments.includes(environment) ? environment : other.environments[0]) ?? '';
  const { revision } = base;
  if (other.id === project.id && otherEnvironment === environment && revision === undefined) {
    throw new Error(`Both sides are ${project.name} (${environment}).`);
  }

  let theirs = await load(backend, other.id, otherEnvironment, { revision }, signal);
  let ours = index.graph;
  const [theirsHasDump, oursHasDump] = [hasDumpAlone(theirs, ours), hasDumpAlone(ours, theirs)];
  if (theirsHasDump) theirs = await load(backend, other.id, otherEnvironment, { revision, ignoreDump: true }, signal);
  if (oursHasDump) ours = await load(backend, project.id, environment, { ignoreDump: true }, signal);

  const theirSide = { graph: theirs, name: revision ?? other.name };
  const ourSide = { graph: ours, name: revision === undefined ? project.name : 'work tree' };
  const [before, after] = isSwapped ? [ourSide, theirSide] : [theirSide, ourSide];
  return {
    before: new GraphIndex(before.graph),
    after: new GraphIndex(after.graph),
    diff: diffGraphs(before.graph, after.graph, { withValues, names: [before.name, after.name] }),
    isWithoutDump: theirsHasDump || oursHasDump,
  };
}

function load(
  backend: Backend,
  project: string,
  environment: string,
  variant: GraphVariant,
  signal: AbortSignal,
): Promise<Graph> {
  if (variant.revision === undefined && !variant.ignoreDump) return backend.graph(project, environment, signal);
  if (!backend.variant) throw new Error('A snapshot has no git history.');
  return backend.variant(project, environment, variant, signal);
}
