import './problems.css';
import type { Diagnostic } from '@di-explorer/core/graph';
import { formatCount, plural } from '@di-explorer/core/views';
import { CircleAlert, CircleCheck, CircleDashed, Info, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { lensPatch, servicePatch } from '../lenses/active-lens.ts';
import { useIndex, useSession } from '../state/session.ts';
import { setView, useView } from '../state/view-store.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { ServiceLink } from '../ui/service-link.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ViewLink } from '../ui/view-link.tsx';
import { CoverageNote, GapList, useCoverage } from './coverage.tsx';

const SEVERITIES = {
  error: { icon: CircleAlert, tone: 'danger', title: 'Errors' },
  warning: { icon: TriangleAlert, tone: 'warning', title: 'Warnings' },
  info: { icon: Info, tone: 'info', title: 'Notes' },
} as const;

const WORST_FIRST = ['error', 'warning', 'info'] as const;
const LINKED_IDS = 6;

/** With no problem found. Only a container that was read whole is called free of them. */
const WHOLE = { icon: CircleCheck, tone: 'success', label: 'No problems' };
const PARTIAL = { icon: CircleDashed, tone: 'info', label: 'Partly checked' };

/** While the last good picture is kept on screen, the problems are still those of the files as they now stand. */
function useDiagnostics(): readonly Diagnostic[] {
  const { diagnostics } = useIndex().graph;
  const errors = useSession(({ held }) => held?.errors);
  return errors ? [...errors, ...diagnostics] : diagnostics;
}

export function useProblemsShown(): boolean {
  return useView((view) => ['problems', 'unread'].includes(view.extra.get('panel') ?? ''));
}

function showProblems(shown: boolean): void {
  setView({ extra: { panel: shown ? 'problems' : undefined } });
}

export function ProblemsButton(): ReactNode {
  const problems = useDiagnostics().filter(({ severity }) => severity !== 'info');
  const quiet = useCoverage().isWhole ? WHOLE : PARTIAL;
  const shown = useProblemsShown();
  useShortcut('p', () => showProblems(!shown));
  const worst = SEVERITIES[problems.some(({ severity }) => severity === 'error') ? 'error' : 'warning'];
  const { icon, tone } = problems.length === 0 ? quiet : worst;
  return (
    <Button
      className="status-button"
      variant="ghost"
      icon={icon}
      data-tone={tone}
      aria-expanded={shown}
      onClick={() => showProblems(!shown)}
    >
      {problems.length === 0 ? quiet.label : plural(problems.length, 'problem')}
    </Button>
  );
}

function Problem({ severity, code, message, hint, ids = [], source }: Diagnostic): ReactNode {
  const index = useIndex();
  const view = useView();
  const { icon: Icon, tone } = SEVERITIES[severity];
  const known = [...new Set(ids)].filter((id) => index.nodes.has(id));
  return (
    <li className="problem" data-tone={tone}>
      <Icon role="img" aria-hidden={false} aria-label={severity} />
      <div>
        <p>{message}</p>
        {hint && <p className="muted problem-hint">{hint}</p>}
        <p className="problem-links">
          {source && <SourceLink source={source} full />}
          {known.slice(0, LINKED_IDS).map((id) => (
            <ServiceLink key={id} id={id} layout="short" to={servicePatch(view, index, id)} />
          ))}
          {code === 'circular-reference' && known.some((id) => index.nodes.get(id)?.kind === 'service') && (
            <ViewLink
              className="text-link"
              to={{ ...lensPatch('dependencies', { show: 'cycles', cycle: undefined }), select: known[0] }}
            >
              Show the cycle
            </ViewLink>
          )}
        </p>
      </div>
      <code className="problem-code">{code}</code>
    </li>
  );
}

export function ProblemsPanel(): ReactNode {
  const diagnostics = useDiagnostics();
  const { isWhole } = useCoverage();
  // Whoever asks what was not read must not have to scroll past the problems.
  const isUnreadFirst = useView((view) => view.extra.get('panel') === 'unread');
  const [chosen, setChosen] = useState<string>('all');
  const groups = WORST_FIRST.map((severity) => ({
    severity,
    problems: diagnostics.filter((problem) => problem.severity === severity),
  })).filter(({ problems }) => problems.length > 0);
  const only = groups.find(({ severity }) => severity === chosen);
  const options = groups.map(({ severity, problems }) => ({
    value: severity,
    label: (
      <>
        {SEVERITIES[severity].title} <span className="count">{formatCount(problems.length)}</span>
      </>
    ),
  }));
  const unread = !isWhole && (
    <div className="problems-coverage">
      <CoverageNote />
      <GapList />
    </div>
  );
  return (
    <section className="problems" aria-label="Problems">
      <header>
        <h2>Problems</h2>
        {groups.length > 1 && (
          <Segmented
            label="Severity"
            value={only?.severity ?? 'all'}
            options={[{ value: 'all', label: 'All' }, ...options]}
            onChange={setChosen}
          />
        )}
        <IconButton size="small" icon={X} label="Close the problems" shortcut="P" onClick={() => showProblems(false)} />
      </header>
      <div className="problems-list">
        {isUnreadFirst && unread}
        {groups.length === 0 && isWhole && <EmptyState icon={CircleCheck} title="No problems found" />}
        {groups.length > 0 && (
          <PagedList
            label="Problems"
            items={only?.problems ?? groups.flatMap(({ problems }) => problems)}
            moreClassName="problem text-link"
          >
            {(problem, position) => <Problem key={position} {...problem} />}
          </PagedList>
        )}
        {!isUnreadFirst && unread}
      </div>
    </section>
  );
}
