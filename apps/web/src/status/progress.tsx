import type { ProjectEvents } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useSession } from '../state/session.ts';

type Progress = ProjectEvents['progress'];

const STEPS: Record<Progress['step'], string> = {
  config: 'Reading the config',
  classes: 'Reading classes',
  dump: 'Reading the debug dump',
  passes: 'Compiling the container',
  graph: 'Building the graph',
};

export function progressText({ step, files }: Progress): string {
  return files > 0 ? `${STEPS[step]}: ${plural(files, 'file')} so far` : STEPS[step];
}

/** A moving line under the top bar while the server compiles. */
export function ProgressLine(): ReactNode {
  const progress = useSession((session) => session.progress);
  return progress && <div className="progress-line" role="progressbar" aria-label={progressText(progress)} />;
}
