import type { ShortestPaths } from '@di-explorer/core/graph';
import { coverageFor, type LensInput, NO_FILTERS, optionsOf, pathsInView, plural } from '@di-explorer/core/views';
import { ArrowLeftRight, FilterX, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { ServicePicker } from '../../search/service-picker.tsx';
import { setView } from '../../state/view-store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ServiceLink } from '../../ui/service-link.tsx';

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
  const paths = pathsInView(input);
  if (!paths?.shortest) {
    const { isWhole } = coverageFor(input.index);
    return (
      <EmptyState icon={Route} title={isWhole ? 'Neither service needs the other' : 'No path is known'}>
        No chain of dependencies in this input joins them, in either direction.
        {!isWhole && ' It is not the whole container, so there may be one.'}
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={FilterX}
      title="The filters hide every path"
      action={<Button onClick={() => setView(NO_FILTERS)}>Show everything</Button>}
    />
  );
}

function inWords({ count, length }: ShortestPaths, noun: string): string {
  return length === 1 ? 'directly' : `through ${plural(count, noun)} of ${plural(length, 'step')}`;
}

export function PathsSummary(input: LensInput): ReactNode {
  const paths = pathsInView(input);
  if (!paths) return null;
  const { shortest, passing } = paths;
  if (paths.from === paths.to) return <p>Both names lead to the same service.</p>;
  const link = (id: string): ReactNode => (
    <ServiceLink id={id} layout="short" to={{ focus: optionsOf(input).subject }} />
  );
  const { isWhole } = coverageFor(input.index);
  const isNarrowed = passing && (passing.length !== shortest?.length || passing.count !== shortest.count);
  return (
    <p>
      {paths.reversed && 'There is no path in that direction, but '}
      {link(paths.from)} {shortest ? 'needs' : isWhole ? 'does not need' : 'is not known to need'} {link(paths.to)}
      {shortest && ` ${inWords(shortest, 'shortest path')}`}.
      {isNarrowed && ` With the filters on, it gets there ${inWords(passing, 'path')}, as drawn.`}
      {!isWhole &&
        shortest &&
        shortest.length > 1 &&
        ' A part of the container is not known, and may hold a shorter one.'}
    </p>
  );
}
