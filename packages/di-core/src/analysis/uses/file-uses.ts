/** A name as code gives it: a literal, or a class constant that is yet to be looked up. */
export type WrittenName = string | { constant: string };

/** The class and the function that a piece of code stands in. */
interface Within {
  class?: string;
  function?: string;
}

export interface Fetch extends Within {
  kind: 'service' | 'parameter';
  /** Left out where it is computed. */
  name?: WrittenName;
  form: string;
  optional?: boolean;
  /** What it is called on is surely a container, and not merely something with such a method. */
  isCertain: boolean;
  line: number;
}

/** What one file's code does with the container and the dispatcher. Plain data, so that it can be kept. */
export interface FileUses {
  fetches: Fetch[];
  /** The calls such as `\Drupal::cache()`, whose method may fetch a service for its caller. */
  shortcuts: (Within & { owner: string; method: string; line: number })[];
  dispatches: { name: WrittenName; line: number }[];
}

/** The classes and the literal strings that one file names, each with its first line. */
export interface FileMentions {
  classes: [name: string, line: number][];
  strings: [text: string, line: number][];
}

export function noUses(): FileUses {
  return { fetches: [], shortcuts: [], dispatches: [] };
}
