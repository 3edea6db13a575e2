import type { Source } from './origin.ts';

/** A condition in code that the files do not decide. */
export interface Condition {
  source: Source;
  /** As written. It may quote a literal, so snapshots leave it out. */
  text?: string;
}

/** A place where code that could not be followed changes a definition. */
export interface Alteration {
  source: Source;
  /** The class of the compiler pass, extension or service provider. */
  by?: string;
}

export const GAP_KINDS = ['not-installed', 'not-followed', 'assumed'] as const;

/** A part of the application that the graph does not account for. Its texts hold names, never a project's literals. */
export interface Gap {
  /**
   * `not-installed`: a bundle, module or platform that the project names, and whose files are not there.
   * `not-followed`: code that builds the container, and that could not be evaluated to its end.
   * `assumed`: something that no file states, such as which plugins are active.
   */
  kind: (typeof GAP_KINDS)[number];
  /** The package or the class; for an assumption, the sentence that states it. */
  subject: string;
  source?: Source;
  /** The sentence that says how to close the gap, where it is not the usual step for its kind. */
  remedy?: string;
}
