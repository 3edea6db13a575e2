import { type ShortestPaths, shortestPaths } from '@di-explorer/core/graph';
import { ArrowLeftRight, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Scene } from '../../canvas/scene.ts';
import { ServicePicker } from '../../search/service-picker.tsx';
import { countFilters } from '../../state/filtered.ts';
import { setView } from '../../state/view-store.ts';
import { IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { plural } from '../../ui/plural.ts';
import { ServiceLink } from '../../ui/service-link.tsx';
import type { LensInput } from '../lens.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import { optionsOf } from './options.ts';

/** Where the first service does not need the second, the second may need the first. */
function findPaths(input: LensInput): (ShortestPaths & { from: string; to: string; reversed: boolean }) | undefined {
  const { links, subject, to } = optionsOf(input);
  if (subject === undefined || to === undefined) return undefined;
  const [a, b] = [input.index.resolve(subject), input.index.resolve(to)];
  const include = (id: string): boolean => input.visible.has(id);
  const forward = shortestPaths(links, a, b, include);
  if (forward) return { ...forward, from: a, to: b, reversed: false };
  const backward = shortestPaths(links, b, a, include);
  return backward && { ...backward, from: b, to: a, reversed: true };
}

export function pathsScene(input: LensInput): Scene | undefined {
  const paths = findPaths(input);
  if (!paths) return undefined;
  const { from, to, ids } = paths;
  const badges = new Map([
    [to, 'to'],
    [from, 'from'],
  ]);
  // The ends come first, so that folding never takes them.
  const nodes = [...new Set([from, to, ...ids])].map((id) => ({
    ...serviceNode(input.index, id),
    badge: badges.get(id),
  }));
  const widest = ids.length - paths.length;
  return {
    key: `paths ${from} ${to}`,
    arrangement: String(paths.length),
    focus: optionsOf(input).subject,
    layout: { kind: 'layered', direction: widest > 4 ? 'right' : 'down' },
    nodes,
    edges: paths.links.map(linkEdge),
  };
}

export function PathControls(input: LensInput): ReactNode {
  const { subject, to } = optionsOf(input);
  return (
    <>
      <ServicePicker label="From" value={subject} onPick={(id) => setView({ select: id, focus: undefined })} />
      <IconButton
        icon={ArrowLeftRight}
        label="Swap the two services"
        disabled={subject === undefined || to === undefined}
        onClick={() => setView({ select: to, focus: undefined, extra: { to: subject } })}
      />
      <ServicePicker label="To" value={to} onPick={(id) => setView({ extra: { to: id } })} />
    </>
  );
}

export function NoPaths(input: LensInput): ReactNode {
  const { subject, to } = optionsOf(input);
  if (subject === undefined || to === undefined) {
    return (
      <EmptyState icon={Route} title="Pick two services">
        Every shortest path from one to the other shows here, with the argument behind each step.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Route} title="Neither service needs the other">
      {countFilters(input.view) > 0
        ? 'No path passes the filters. Clear them to look at the whole container.'
        : 'No chain of dependencies joins them, in either direction.'}
    </EmptyState>
  );
}

export function PathsSummary(input: LensInput): ReactNode {
  const paths = findPaths(input);
  if (!paths) return null;
  if (paths.length === 0) return <p>Both names lead to the same service.</p>;
  const link = (id: string): ReactNode => (
    <ServiceLink id={id} layout="short" to={{ focus: optionsOf(input).subject }} />
  );
  return (
    <p>
      {paths.reversed && 'There is no path in that direction, but '}
      {link(paths.from)} needs {link(paths.to)}
      {paths.length === 1
        ? ' directly.'
        : ` through ${plural(paths.count, 'shortest path')} of ${plural(paths.length, 'step')}.`}
    </p>
  );
}
