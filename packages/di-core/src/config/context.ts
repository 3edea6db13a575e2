import type { ClassIndex } from '../classes/class-index.ts';
import type { FileRole, ProjectFiles } from '../files/project-files.ts';
import type { Builder } from '../model/builder.ts';
import type { Source } from '../model/origin.ts';
import type { Settings } from '../model/settings.ts';
import type { Condition } from '../model/uncertainty.ts';
import type { Packages } from './packages.ts';

/** What all the files of one container are read into. */
export interface LoadContext {
  builder: Builder;
  files: ProjectFiles;
  classes: ClassIndex;
  settings: Settings;
  /** The folder of the application, where that lies beside the project. Absolute. */
  projectDir?: string;
  /** Absent where config is read outside a project. */
  packages?: Packages;
  /** Whether the project's settings keep a file or folder from being read as config. */
  isExcluded?: (path: string) => boolean;
  /** The folders of a bundle's loader, where an import is looked for if it is not beside its file. */
  searchFolders?: readonly string[];
  /** Default: 'config'. */
  role?: FileRole;
}

/** What it takes to give config keys their meaning, in a file or in an attribute. */
export type SchemaContext = Pick<LoadContext, 'builder' | 'classes' | 'settings'>;

export interface Import {
  /** A path or a glob, relative to the importing file. */
  resource: string;
  type?: string;
  exclude?: string[];
  ignoreErrors?: boolean | 'not_found';
  /** The undecided condition under which code imports it. */
  condition?: Condition;
  source: Source;
}

/** What a reader has while it reads one file. */
export interface FileContext extends LoadContext {
  /** Absolute. */
  path: string;
  /** The name that the graph uses. */
  file: string;
  /** Reads other files now, before the rest of this one. */
  import(request: Import): void;
}
