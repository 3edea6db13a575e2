import { useEffect, useState } from 'react';
import { messageOf } from '../data/backend.ts';
import { useSession } from '../state/session.ts';
import { afterPaint } from '../ui/use-painted.ts';

/** Neither is set while the file loads. */
export interface SourceText {
  text?: string;
  error?: string;
}

/** A snapshot has neither the text of its files nor a place on this machine. */
export function useHasSources(): boolean {
  return useSession(({ backend, project }) => backend?.source !== undefined && project?.kind !== 'snapshot');
}

/** The text of a file behind the graph. It is read again with each new graph, since its lines may have moved. */
export function useSourceText(file: string): SourceText {
  const hasSources = useHasSources();
  const backend = useSession((session) => session.backend);
  const project = useSession((session) => session.project?.id);
  const graph = useSession((session) => session.index?.graph);
  const environment = useSession((session) => session.environment);
  const [loaded, setLoaded] = useState<SourceText & { file: string }>();

  useEffect(() => {
    if (!hasSources || !graph || project === undefined || environment === undefined) return;
    let wanted = true;
    const callOff = afterPaint(() =>
      backend?.source?.(project, environment, file).then(
        (text) => wanted && setLoaded({ file, text }),
        (error) => wanted && setLoaded({ file, error: messageOf(error) }),
      ),
    );
    return () => {
      callOff();
      wanted = false;
    };
  }, [hasSources, backend, project, environment, graph, file]);

  if (!hasSources) return { error: 'A snapshot holds no source text. Open this place in your own checkout.' };
  return loaded?.file === file ? loaded : {};
}
