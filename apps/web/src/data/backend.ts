import type {
  CodeFacts,
  FolderListing,
  Graph,
  GraphVariant,
  ProjectEvents,
  ProjectSummary,
} from '@di-explorer/core/graph';

export type ProjectListener = { [Name in keyof ProjectEvents]?: (data: ProjectEvents[Name]) => void } & {
  /** The connection broke. The backend keeps trying, and `ready` follows when it is back. */
  lost?(): void;
  /** A restarted server has the project under this other id. Watching has ended. */
  moved?(id: string): void;
  /** A restarted server cannot open the project again. Watching has ended. */
  gone?(reason: string): void;
};

/** Where graphs come from. What a backend leaves out, the page does not offer. */
export interface Backend {
  readonly kind: 'live' | 'snapshot';
  projects(): Promise<ProjectSummary[]>;
  /** Resolves to the same object for as long as the graph is unchanged. `etag` is that of a `changed` event. */
  graph(project: string, environment: string, signal?: AbortSignal, etag?: string): Promise<Graph>;
  /** The same project at a git revision, or without its dump. */
  variant?(project: string, environment: string, variant: GraphVariant, signal?: AbortSignal): Promise<Graph>;
  /** The commit that a git revision now stands for. */
  commit?(project: string, revision: string): Promise<string | undefined>;
  /** What the project's code says, which a served graph leaves out. `undefined` where it has no code. */
  code?(project: string, environment: string): Promise<CodeFacts | undefined>;
  /** Returns the function that stops watching. */
  watch?(project: ProjectSummary, listener: ProjectListener): () => void;
  source?(project: string, environment: string, file: string): Promise<string>;
  folders?(path?: string): Promise<FolderListing>;
  open?(path: string): Promise<ProjectSummary[]>;
  upload?(file: File): Promise<ProjectSummary[]>;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
