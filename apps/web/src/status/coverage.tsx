import { ASK_KERNEL, type Coverage, type Gap } from '@di-explorer/core/graph';
import { coverageFor } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';
import { preferences } from '../state/preferences.ts';
import { useIndex } from '../state/session.ts';
import { setView } from '../state/view-store.ts';
import { Callout } from '../ui/callout.tsx';
import { CommandLine } from '../ui/command-line.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { Banner } from './banner.tsx';
import { useKernelCommand } from './kernel.tsx';

export function useCoverage(): Coverage {
  const coverage = coverageFor(useIndex());
  const command = useKernelCommand();
  return command && coverage.step?.command === ASK_KERNEL
    ? { ...coverage, step: { ...coverage.step, command } }
    : coverage;
}

/** What was not read, and the step that would complete it. */
export function CoverageNote(): ReactNode {
  const { isWhole, basis, unread, step } = useCoverage();
  if (isWhole) return null;
  return (
    <Callout tone="info" role="note" aria-label="What was not read" className="coverage">
      <p>
        <strong>This is not the whole container.</strong> {basis}
      </p>
      <ul>
        {unread.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      {step && <p>{step.text}</p>}
      {step?.command && <CommandLine command={step.command} />}
    </Callout>
  );
}

const GAP_LABELS: Record<Gap['kind'], string> = {
  'not-installed': 'Not installed',
  'not-followed': 'Not followed',
  assumed: 'Assumed',
};

/** Each gap with its place, for those who want to see what the code there does. */
export function GapList(): ReactNode {
  const { gaps } = useIndex().graph;
  const { isWhole } = useCoverage();
  if (!gaps || isWhole) return null;
  return (
    <details className="gaps">
      <summary>Each place that was not read ({gaps.length})</summary>
      <PagedList label="Places that were not read" items={gaps} moreClassName="text-link">
        {({ kind, subject, source }, position) => (
          <li key={position}>
            <span className="muted">{GAP_LABELS[kind]}</span> {subject} {source && <SourceLink source={source} />}
          </li>
        )}
      </PagedList>
    </details>
  );
}

/** Says on the first screen that the picture is a part. Once dismissed, it returns when a package goes missing. */
export function CoverageBanner(): ReactNode {
  const { graph } = useIndex();
  const { isWhole, unread, step } = useCoverage();
  const lacksPackages = graph.gaps?.some(({ kind }) => kind === 'not-installed') ?? false;
  const key = `coverage-seen:${graph.project.name}:${lacksPackages}`;
  const [dismissed, setDismissed] = useState<string>();
  // A stale dump, the kernel and a snapshot have banners of their own.
  if (isWhole || graph.snapshot || graph.project.kernel || graph.project.dump?.status === 'stale') return null;
  if (dismissed === key || preferences.getItem(key)) return null;
  const dismiss = (): void => {
    preferences.setItem(key, 'yes');
    setDismissed(key);
  };
  return (
    <Banner
      tone={lacksPackages ? 'warning' : 'info'}
      role="note"
      label="How whole this is"
      action={step?.command && <CommandLine command={step.command} />}
      onDismiss={dismiss}
    >
      <span className="coverage-line">
        <strong>Not the whole container.</strong> <span className="truncate">{unread[0]}</span>{' '}
        <button type="button" className="text-link" onClick={() => setView({ extra: { panel: 'unread' } })}>
          What was not read
        </button>
      </span>
    </Banner>
  );
}
