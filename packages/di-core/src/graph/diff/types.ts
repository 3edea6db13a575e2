import type { Diagnostic, Source } from '../types.ts';

/** A side that is left out does not have the field. */
export interface FieldDiff {
  field: string;
  before?: string;
  after?: string;
}

export interface ServiceDiff {
  /** As declared, so the same on both sides. */
  id: string;
  kind: 'service' | 'alias';
  /** The compiled id: on the later side, unless it was removed. */
  node: string;
  /** A service's class, or an alias's next hop. */
  is?: string;
  source?: Source;
  /** Empty for one that was added or removed. */
  fields: FieldDiff[];
}

export interface LayerDiff {
  /** As declared. */
  id: string;
  /** The compiled id on this side. */
  node: string;
  class?: string;
  priority: number | null;
  /** The decorated service itself. */
  original?: true;
  change?: 'added' | 'removed' | 'moved';
}

export interface ChainDiff {
  id: string;
  /** `reordered`: layers that are on both sides run in another order. `layers`: some were only added or removed. */
  change: 'reordered' | 'layers' | 'added' | 'removed';
  /** Outermost first. Where the id is not decorated: the bare service, or nothing. */
  before: LayerDiff[];
  after: LayerDiff[];
}

export interface ParameterDiff {
  name: string;
  before?: string;
  after?: string;
}

/** What follows from the changes. Ids are as declared, and a listener's has its method. */
export type Consequence =
  | { kind: 'dangling'; id: string; consumers: string[] }
  | { kind: 'runs-before' | 'runs-after'; of: 'chain' | 'event'; name: string; id: string; others: string[] }
  | { kind: 'new-problem' | 'solved-problem'; problem: Diagnostic };

export interface EventDiff {
  /** With its dispatcher, where that is not the main one. */
  name: string;
  /** One for each listener that was added, removed, moved or given another priority. */
  fields: FieldDiff[];
}

export interface DiffSide {
  name: string;
  environment: string;
  /** A container with errors may be incomplete, and then its diff misleads. */
  errors: number;
  hasDump?: true;
  /** A package is not installed, or code that builds the container could not be followed. */
  hasGaps?: true;
  /** A revision's lock file that asks for other packages than those which it was read with. */
  otherLock?: string;
}

/** What `diff --format json` prints. A service can be in several of the lists, each time with other fields. */
export interface GraphDiff {
  format: 'di-explorer-diff';
  version: 1;
  before: DiffSide;
  after: DiffSide;
  values: 'withheld' | 'kept';
  /** `view`: a side holds only part of its container, and only that part was compared. */
  scope: 'container' | 'view';
  /** The reordered ones first. */
  chains: ChainDiff[];
  added: ServiceDiff[];
  removed: ServiceDiff[];
  aliases: ServiceDiff[];
  visibility: ServiceDiff[];
  parents: ServiceDiff[];
  changed: ServiceDiff[];
  parameters: ParameterDiff[];
  events?: EventDiff[];
  /** The gravest first. */
  consequences?: Consequence[];
}
