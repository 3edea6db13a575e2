import type { CompileOptions, FindOptions, Progress, Project } from '@di-explorer/core/projects';

export interface CompiledGraph {
  /** Serialised in the worker, so that the server's thread neither copies nor walks the graph. */
  json: Uint8Array<ArrayBuffer>;
  etag: string;
  files: string[];
  folders: string[];
}

/** What a worker thread can be asked, and what it answers. */
export interface Tasks {
  find: { input: { path: string; options?: FindOptions }; result: Project[] };
  compile: {
    input: {
      project: Project;
      options: Omit<CompileOptions, 'onProgress' | 'cache' | 'lookedAt'>;
      revision?: string;
      isUpload?: boolean;
    };
    result: CompiledGraph;
  };
}

export type TaskMessage = { [Name in keyof Tasks]: { name: Name; input: Tasks[Name]['input'] } }[keyof Tasks];

export type WorkerMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; result: Tasks[keyof Tasks]['result'] }
  /** The path holds nothing that can be opened. Any other failure ends the thread. */
  | { type: 'refused'; message: string };
