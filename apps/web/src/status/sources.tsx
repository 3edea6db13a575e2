import { countServices, dumpCaveat, type GraphIndex, isAnonymous, type Project } from '@di-explorer/core/graph';
import { formatCount, parametersOf, plural } from '@di-explorer/core/views';
import { ChevronUp, Info } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useIndex, useSession } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { CommandLine } from '../ui/command-line.tsx';
import { Popover } from '../ui/popover.tsx';
import { CoverageNote, useCoverage } from './coverage.tsx';
import { KernelBadge, KernelNote, useKernelCommand } from './kernel.tsx';

const SOURCES = {
  config: 'Config',
  classes: 'Classes',
  dump: 'Debug dump',
  'compiler-log': 'Compiler log',
  'vendor-config': 'Bundles’ service files',
};

function totalsOf(index: GraphIndex): Record<string, number> {
  const { nodes, chains } = index.graph;
  const count = (kind: string): number => nodes.filter((node) => node.kind === kind).length;
  return {
    Services: countServices(nodes),
    'Anonymous services': nodes.filter(isAnonymous).length,
    Aliases: count('alias'),
    'Defined outside this input': count('external'),
    'Decoration chains': chains.length,
    Parameters: parametersOf(index).size,
  };
}

function DumpNote({ status, file, command }: NonNullable<Project['dump']>): ReactNode {
  const caveat = dumpCaveat(useIndex().graph);
  if (caveat) {
    return (
      <Callout tone={status === 'doubtful' ? 'warning' : 'info'}>
        {caveat} To be sure, make <code>{file}</code> anew:
        <CommandLine command={command} />
      </Callout>
    );
  }
  return (
    <Callout tone={status === 'stale' ? 'warning' : 'info'}>
      {status === 'stale'
        ? 'The sources have changed since the debug dump was made. Where they differ, you see what the sources now say. To refresh it:'
        : `${file === undefined ? 'There is no debug dump' : `The debug dump ${file} could not be read`}, so this is what the sources tell. To make one:`}
      <CommandLine command={command} />
    </Callout>
  );
}

function Facts({ title, facts }: { title: string; facts: [string, string][] }): ReactNode {
  if (facts.length === 0) return null;
  return (
    <section>
      <h2 className="section-title">{title}</h2>
      <dl>
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Totals(): ReactNode {
  const totals = Object.entries(totalsOf(useIndex())).filter(([, count]) => count > 0);
  const title = useCoverage().isWhole ? 'In the container' : 'In what was read';
  return <Facts title={title} facts={totals.map(([name, count]) => [name, formatCount(count)])} />;
}

/** The size of the container, and behind it what the graph was made from. */
export function SourcesButton(): ReactNode {
  const { graph } = useIndex();
  const live = useSession(({ backend, disconnected }) => backend?.watch !== undefined && !disconnected);
  const { kind, sources = [], dump, kernel, symfonyVersion, strict } = graph.project;
  const [{ step }, kernelCommand] = [useCoverage(), useKernelCommand()];
  const services = useMemo(() => countServices(graph.nodes), [graph.nodes]);
  const trigger = (
    <button type="button" className="sources-button" title="What this graph was made from">
      {live ? <span aria-hidden className="live-dot" /> : <Info aria-hidden />}
      <span className="truncate">{plural(services, 'service')}</span> <KernelBadge />
      {dump?.status === 'missing' && !kernel && <Badge tone="info">no dump</Badge>}
      {dump?.status === 'doubtful' && <Badge tone="warning">dump in doubt</Badge>}
      {dump?.status === 'stale' && <Badge tone="warning">stale dump</Badge>}
      <span className="sources-more muted"> Sources</span>
      <ChevronUp aria-hidden />
    </button>
  );
  return (
    <Popover trigger={trigger} label="Sources" side="top" className="sources">
      <Facts title="Made from" facts={sources.map((one) => [SOURCES[one.kind], plural(one.files, 'file')])} />
      <CoverageNote />
      {dump && <DumpNote {...dump} />}
      <KernelNote offers={step?.command !== kernelCommand} />
      {kind === 'dump' && (
        <Callout tone="info">
          A dump alone records no priorities, files or lines. Open the app’s folder for those.
        </Callout>
      )}
      <Totals />
      <p className="muted">
        {symfonyVersion && `Read by the rules of Symfony ${symfonyVersion}. `}
        {strict && 'Taken as the whole container, so an unknown id is an error. '}
        {live && 'Saving a file updates this page.'}
      </p>
    </Popover>
  );
}
