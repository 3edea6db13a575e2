import type { GraphVariant } from '@di-explorer/core/graph';
import type { Progress, Project, ReadOptions, WatchList } from '@di-explorer/core/projects';

export interface Provenance {
  uploaded?: boolean;
  /** The only folders whose files it may read. A project named on the command line reads what Symfony would. */
  readableFolders?: string[];
}

/** Serialised in the worker, so that the server's thread neither copies nor walks a graph. */
export type Json = Uint8Array<ArrayBuffer>;

export interface GraphVersion {
  etag: string;
  /** What leads here from the version before. */
  patch?: { since: string; json: Json };
  /** The whole graph, where it was asked for or there is no patch. */
  json?: Json;
}

/** Names the open project that a task is about. A thread serves one. */
export interface ProjectInput {
  project: Project;
  provenance: Provenance;
}

export interface CompileInput extends ProjectInput {
  options: Omit<ReadOptions, 'onProgress'>;
  /** The paths that have changed since the last task. */
  changed: string[];
  whole?: boolean;
}

/** What a worker thread can be asked, and what it answers. */
export interface Tasks {
  find: { input: { path: string }; result: Project[] };
  compile: { input: CompileInput; result: GraphVersion };
  /** A graph to compare with. It is neither kept nor watched. */
  variant: { input: CompileInput & GraphVariant; result: GraphVersion };
  /** What the code of an environment's last graph says, as `{code}`. Ask again until `json` comes. */
  code: { input: ProjectInput & { environment: string }; result: { json: Json | undefined } };
  /** What the project's path holds now. */
  recognise: { input: ProjectInput; result: Project[] };
  hasRead: { input: ProjectInput & { file: string }; result: boolean };
  watchList: { input: ProjectInput; result: WatchList };
}

export type TaskResult = Tasks[keyof Tasks]['result'];

export type TaskMessage = { [Name in keyof Tasks]: { name: Name; input: Tasks[Name]['input'] } }[keyof Tasks];

export type WorkerMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; result: TaskResult }
  /** The path holds nothing that can be opened. Any other failure ends the thread. */
  | { type: 'refused'; message: string };
