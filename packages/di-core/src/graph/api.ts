/** The shapes that the server and the page exchange. `docs/server.md` lists the routes. */

import type { GraphPatch } from './diff/patch.ts';

/** `GET /api/projects` returns these, the default one first. `POST /api/projects` returns those that it opened. */
export interface ProjectSummary {
  /** Made from the name and safe in a URL. The same command line gives the same ids after a restart. */
  id: string;
  name: string;
  kind: string;
  /** The default one first. */
  environments: string[];
  /** The absolute path that opens this project again. An uploaded file has none. */
  path?: string;
  /** The absolute folder that the graph's file paths are relative to. An uploaded file has none. */
  root?: string;
  /** For a PHP application whose kernel is not asked: the likeliest value for `--php`. */
  phpCommand?: string;
}

/**
 * The JSON body of `POST /api/projects`. To upload a file instead, send its bytes as
 * `application/octet-stream` to `POST /api/projects?name=<file name>`.
 */
export interface OpenRequest {
  /** A folder or a file below one of the roots that `GET /api/folders` lists. */
  path: string;
}

/** Further query keys of `GET /api/projects/:id/graph`, for comparing. No event tells of such a graph. */
export interface GraphVariant {
  /** A git revision of the project. */
  revision?: string;
  ignoreDump?: boolean;
}

export interface FolderEntry {
  name: string;
  /** Absolute, with the separator of the server's system. */
  path: string;
  /** Files are listed only where their extension is that of a service file, a dump or a snapshot. */
  type: 'folder' | 'file';
}

/** `GET /api/folders?path=`. With no path, the entries are the roots that may be browsed. */
export interface FolderListing {
  /** Left out in the list of roots. */
  path?: string;
  /** Left out at a root, from where "up" is the list of roots. */
  parent?: string;
  /** Folders first, each group by name. */
  entries: FolderEntry[];
}

/** The server-sent events of `GET /api/projects/:id/events`: the event's name, and its data as JSON. */
export interface ProjectEvents {
  /** Sent on every connection. Fetch the graph again then: it may have changed while the page was away. */
  ready: { project: ProjectSummary };
  /** A compile is taking a while. It ends in `changed`, `unchanged` or `failed`. `files` counts those read so far. */
  progress: { environment: string; step: 'config' | 'classes' | 'dump' | 'passes' | 'graph'; files: number };
  /** With `--php`: the extension or pass that the kernel is running, and how many of its passes have begun. */
  kernel: { environment: string; class: string; done: number; total: number };
  /** Comes just before `changed` where the patch from the graph `since` is small, to save asking for it. */
  patch: { environment: string; since: string; etag: string; patch: GraphPatch };
  /** A new graph is ready, with this ETag. Sent for each environment whose graph has been asked for. */
  changed: { environment: string; etag: string };
  /** A compile gave the graph that is already served. */
  unchanged: { environment: string };
  /** No graph could be made: the folder is gone, say. `changed` follows once there is one again. */
  failed: { environment: string; message: string };
}

export type ApiErrorCode =
  | 'bad-request'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'unknown-project'
  | 'too-large'
  | 'nothing-to-read'
  | 'compile-failed'
  | 'internal';

/** The body of every reply with a status of 400 or more. */
export interface ApiError {
  code: ApiErrorCode;
  /** Written for the user. */
  message: string;
}
