import { plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { showHeldGraph } from '../state/reload.ts';
import { useSession } from '../state/session.ts';
import { Button } from '../ui/button.tsx';
import { CommandLine } from '../ui/command-line.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';
import { Banner } from './banner.tsx';
import { CoverageBanner } from './coverage.tsx';
import { KernelBanner } from './kernel.tsx';

/** Whatever makes the picture on screen less than current. */
export function Banners(): ReactNode {
  const { index, held, error, disconnected } = useSession();
  if (!index) return null;
  const [broken, ...others] = held?.errors ?? [];
  const { dump } = index.graph.project;
  return (
    <>
      {disconnected && (
        <Banner tone="warning">
          <strong>The server does not answer.</strong> This is the last graph that it sent. Start di-explorer again, and
          the page reconnects.
        </Banner>
      )}
      {!disconnected && error !== undefined && (
        <Banner tone="danger">
          <strong>This is the last good picture.</strong> {error}
        </Banner>
      )}
      {broken && (
        <Banner
          tone="danger"
          action={
            <Button size="small" onClick={showHeldGraph}>
              Show it anyway
            </Button>
          }
        >
          <strong>This is the last good picture.</strong> {broken.source && <SourceLink source={broken.source} full />}{' '}
          {broken.message} {others.length > 0 && `(and ${plural(others.length, 'more error')})`}
        </Banner>
      )}
      {!broken && <KernelBanner />}
      {!broken && <CoverageBanner />}
      {dump?.status === 'doubtful' && (
        <Banner tone="info" action={<CommandLine command={dump.command} />}>
          <strong>The debug dump may be out of date.</strong>{' '}
          {index.graph.diagnostics.find(({ code }) => code === 'stale-dump')?.message}
        </Banner>
      )}
      {dump?.status === 'stale' && (
        <Banner tone="warning" action={<CommandLine command={dump.command} />}>
          <strong>The debug dump is out of date.</strong>{' '}
          <ViewLink className="text-link" to={{ flag: ['stale'], lens: 'map' }}>
            Services that differ
          </ViewLink>{' '}
          show what the sources now say.
        </Banner>
      )}
    </>
  );
}
