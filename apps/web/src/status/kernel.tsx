import './kernel.css';
import { type Graph, hasNoPackages, kernelCommand, shortClassName } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { useIndex, useSession } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { CommandLine } from '../ui/command-line.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';
import { Banner } from './banner.tsx';

/** The command that would serve this project with its kernel. The page only ever shows it. */
export function useKernelCommand(): string | undefined {
  return useSession(({ project, environment, index }) => {
    // A container may hold packages that this machine does not see.
    const cannotStart = project?.phpCommand === 'php' && index !== undefined && hasNoPackages(index.graph);
    return project && !cannotStart ? kernelCommand(project, environment) : undefined;
  });
}

export function KernelOffer(): ReactNode {
  const command = useKernelCommand();
  if (command === undefined) return null;
  return (
    <>
      For the exact container, and for what each extension and compiler pass did, let the app’s own kernel build it.
      This runs the app’s code:
      <CommandLine command={command} />
    </>
  );
}

export function KernelBadge(): ReactNode {
  const status = useIndex().graph.project.kernel?.status;
  if (status === undefined) return null;
  if (status === 'confirmed') return <Badge tone="success">kernel</Badge>;
  return status === 'pending' ? <Badge tone="info">unconfirmed</Badge> : <Badge tone="danger">kernel failed</Badge>;
}

/** What the kernel has built, or else how to have it asked. */
export function KernelNote({ offers }: { offers: boolean }): ReactNode {
  const { kernel } = useIndex().graph.project;
  const command = useKernelCommand();
  if (kernel?.status === 'confirmed') {
    return (
      <Callout tone="success">
        The app’s own kernel built this container, on PHP {kernel.php}.{' '}
        <ViewLink className="text-link" to={{ lens: 'passes' }}>
          What each pass did
        </ViewLink>
      </Callout>
    );
  }
  return (
    offers &&
    command && (
      <Callout tone="info">
        <KernelOffer />
      </Callout>
    )
  );
}

/** It floats, since a banner would move the whole page at every save. */
function Pending({ graph }: { graph: Graph }): ReactNode {
  const progress = useSession(({ kernelProgress }) => kernelProgress);
  return (
    <div className="kernel-pending" role="status" aria-label="Kernel">
      <strong>Not yet confirmed.</strong>
      <span className="truncate">
        {graph.project.kernel?.container ? 'Your edits are shown on its last build' : 'This is what the sources say'}{' '}
        while the kernel runs.
      </span>
      <progress
        aria-label="The kernel’s build"
        max={progress?.total || 1}
        value={progress?.total ? progress.done : undefined}
      />
    </div>
  );
}

/** Says why the picture is not the kernel's finished container. */
export function KernelBanner(): ReactNode {
  const { graph } = useIndex();
  const { status = 'confirmed', container, failedIn = -1 } = graph.project.kernel ?? {};
  if (status === 'confirmed') return null;
  if (status === 'pending') return <Pending graph={graph} />;
  const problem = graph.diagnostics.find(({ code }) => code === 'kernel-failed');
  const pass = graph.passes?.[failedIn];
  return (
    <Banner tone="danger">
      <div className="kernel-failure">
        {status === 'failed' && (
          <strong>
            The kernel’s build failed
            {pass && pass.kind !== 'config' && (
              <>
                {' in '}
                <ViewLink className="text-link" to={{ lens: 'passes', extra: { name: pass.class } }} title={pass.class}>
                  {shortClassName(pass.class)}
                </ViewLink>
              </>
            )}
            .{' '}
          </strong>
        )}
        {problem?.source && <SourceLink source={problem.source} full />} {problem?.message}{' '}
        {status === 'failed' ? (
          <span className="muted">
            {container ? 'This is the container as it stood.' : 'The graph is made without it.'}
          </span>
        ) : (
          <span className="kernel-output">{problem?.hint}</span>
        )}
      </div>
    </Banner>
  );
}
