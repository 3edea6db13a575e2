import type { EventConventions } from '../analysis/events/registration.ts';
import type { ClassReader } from '../classes/class-info.ts';
import type { AddedPasses, PassGroup, PlacedPass } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import type { Package, Packages } from '../config/packages.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import type { FoundFile } from '../files/walk-files.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Dialect } from '../model/dialect.ts';

/** A project that is being read. */
export interface ProjectContext extends LoadContext, AddedPasses {
  platform: Platform;
  packages: Packages;
  /** What `--with` names, each for looking only: load through `files`. */
  beside: readonly ProjectFiles[];
}

/** Everything that differs between the products that run on Symfony's container. */
export interface Platform {
  name: string;
  /** What `Project.kind` and the graph call a folder of this platform. */
  kind: 'symfony' | 'drupal' | 'typescript' | 'folder';
  dialect: Dialect;
  /** Its projects hold all the config for their own classes. */
  isApplication?: boolean;
  /** Its kernel writes Symfony's debug dump. */
  writesDump?: boolean;

  /** Whether `files.root` is the root of one of its applications. */
  recognises?(files: ProjectFiles): boolean;
  /** Whether `files.root` is one plugin, module or extension for it. */
  recognisesPackage?(files: ProjectFiles): boolean;
  /** Whether a folder that is no project's root holds its config. Asked only then, since finding `found` is slow. */
  recognisesFiles?(files: ProjectFiles, found: readonly FoundFile[]): boolean;
  /** Whether a file that was named by itself is its config. */
  recognisesFile?(path: string, text: string): boolean;
  /** The folder that such a file's paths are relative to. Default: the one that holds it. */
  rootOfFile?(path: string): string;
  /** The environments of the folder, the default one first. */
  environments(files: ProjectFiles): string[];

  /** Default: PHP classes, found through Composer's maps. */
  createReader?(files: ProjectFiles, report: (diagnostic: Diagnostic) => void): ClassReader;
  /** Sets what exists before any config is read, be the input a folder or one file. */
  prepare?(context: ProjectContext): void;
  /** The folder's packages, in the order that they load. */
  packages(context: ProjectContext): Package[];
  /** Reads those packages into the builder. Default: each one's `config`, in order. */
  load?(context: ProjectContext, packages: readonly Package[]): void;
  /** Its own passes, which run among Symfony's. */
  passes?: readonly (PassGroup | PlacedPass)[];
  /** How its services come to listen to events. Default: as in Symfony. */
  events?: EventConventions;
}
