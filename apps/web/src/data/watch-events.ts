import type { ProjectListener } from './backend.ts';

const EVENTS = ['ready', 'progress', 'kernel', 'patch', 'changed', 'unchanged', 'failed'] as const;
const RETRY_MS = 1000;

/** Follows a project's events until stopped. After a break, `recover` says whether the project is still at this address. */
export function watchEvents(url: string, listener: ProjectListener, recover: () => Promise<boolean>): () => void {
  const watching = new AbortController();
  let events: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function disconnect(): void {
    clearTimeout(retry);
    events?.close();
  }

  function retryLater(): void {
    disconnect();
    if (!watching.signal.aborted)
      retry = setTimeout(
        () => recover().then((isThere) => (isThere ? connect() : watching.abort()), retryLater),
        RETRY_MS,
      );
  }

  function connect(): void {
    disconnect();
    // A browser allows six connections to a host, so hidden tabs must not hold one each.
    if (watching.signal.aborted || document.hidden) return;
    events = new EventSource(url);
    for (const name of EVENTS) events.addEventListener(name, (event) => listener[name]?.(JSON.parse(event.data)));
    events.addEventListener('error', () => {
      listener.lost?.();
      retryLater();
    });
  }

  document.addEventListener('visibilitychange', connect, { signal: watching.signal });
  connect();
  return () => {
    watching.abort();
    disconnect();
  };
}
