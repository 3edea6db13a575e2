// What `probe.php` says. Paths are those of the PHP that ran it, and a field that has its default is left out.
import type { Deprecation, Flag } from '../model/definition.ts';
import type { InvalidBehavior, Scalar, TagQuery } from '../model/value.ts';

export type ReportedValue =
  | Scalar
  /** `written` is the id before Symfony pointed the reference past aliases. */
  | { kind: 'reference'; id: string; onInvalid?: InvalidBehavior; written?: string }
  | { kind: 'array' | 'iterator' | 'locator'; items: ReportedItem[]; tagged?: TagQuery }
  | { kind: 'closure'; of: ReportedValue }
  | { kind: 'inline'; definition: ReportedFields }
  | { kind: 'expression' | 'abstract' | 'env-closure'; text: string }
  | { kind: 'constant' | 'enum'; name: string }
  | { kind: 'unknown'; reason: string };

export interface ReportedItem {
  key: string | number;
  value: ReportedValue;
}

export interface ReportedCall {
  method: string;
  arguments: ReportedItem[];
  returnsClone?: boolean;
}

export interface ReportedDecoration {
  id: string;
  innerId?: string;
  priority: number;
  onInvalid?: 'ignore' | 'null';
  order?: number;
}

/** The fields of a definition, or with `target` those of an alias. */
export interface ReportedFields extends Partial<Record<Flag, boolean>> {
  class?: string;
  target?: string;
  parent?: string;
  file?: string;
  deprecated?: Deprecation;
  /** A decoration that is not applied yet. */
  decorates?: ReportedDecoration;
  factory?: ReportedValue;
  configurator?: ReportedValue;
  arguments?: ReportedItem[];
  properties?: ReportedItem[];
  calls?: ReportedCall[];
  tags?: { name: string; attributes: ReportedItem[] }[];
}

/** An id of the container, with what the passes have erased. */
export interface ReportedEntry extends ReportedFields {
  id: string;
  declaredId?: string;
  /** The decoration that was applied. */
  decorated?: ReportedDecoration;
  /** An alias's target before Symfony pointed it past other aliases. */
  hop?: string;
}

/** `before` and `after` hold the fields that differ. A new id has only its main fields. */
export interface ReportedChange {
  id: string;
  action: 'registered' | 'changed' | 'replaced' | 'renamed' | 'removed';
  from?: string | null;
  before?: ReportedFields;
  after?: ReportedFields;
}

export interface ReportedStep {
  kind: 'config' | 'prepend' | 'extension' | 'merge' | 'provider' | 'pass';
  class: string;
  phase: string | null;
  file: string | null;
  line: number | null;
  changes: ReportedChange[];
}

/** The container where Symfony writes its dump, or where the build failed before that. */
export interface ReportedContainer {
  /** The number of steps that had run. */
  steps: number;
  isWhole: boolean;
  entries: ReportedEntry[];
  parameters: ReportedItem[];
  areParametersResolved: boolean;
}

export interface Report {
  /** The temporary folders, each with the one that it stood in for. */
  folders: Record<string, string>;
  steps: ReportedStep[];
  /** `null` where the build failed before there was one. */
  container: ReportedContainer | null;
  /** The main dispatcher's `addListener()` calls, where the platform makes them after that point. */
  lateListeners: ReportedCall[] | null;
  /** The lines of the compiler's log on what was inlined or removed. */
  log: string;
  /** The code that ran and the config that was read. */
  files: string[];
  /** `places` go from where the error arose outward. */
  failure: { class: string; message: string; places: { file: string; line: number }[] } | null;
}

/** Each message but the report, which is passed on as text. */
export type ProbeMessage =
  | { type: 'started'; php: string }
  | { type: 'found'; root: string }
  | { type: 'dotenv'; values: Record<string, string> }
  | { type: 'step'; class: string; done: number; total: number }
  | { type: 'built' }
  | { type: 'refused'; message: string }
  | { type: 'ended'; fatal: { message: string; file: string; line: number } | null };

/** All that one run of the probe gave. Plain data, for a worker. It holds secrets, so it is never saved. */
export interface KernelAnswer {
  /** PHP's version. */
  php?: string;
  /** The project's folder, as that PHP sees it. */
  root?: string;
  /** What the `.env` files set. */
  dotenv: Record<string, string>;
  /** The build ran to its end. */
  isBuilt?: boolean;
  /** A `Report`, as JSON. */
  report?: string;
  /** Why there is no report. */
  trouble?: { message: string; place?: { file: string; line: number } };
  /** The end of what the app printed, and of stderr. */
  printed: string;
  stderr: string;
}
