import type { Program } from '../classes/php/running/program.ts';
import type { Phase } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import type { Transcript } from '../config/php/transcript.ts';
import type { Alias, Definition } from '../model/definition.ts';
import type { Source } from '../model/origin.ts';
import type { Condition } from '../model/uncertainty.ts';
import type { Value } from '../model/value.ts';
import type { PhpObject, PhpValue, Unknown } from '../php/values.ts';

/** A bundle's extension, with the undecided condition under which it was registered. */
export interface Extension {
  object: PhpObject;
  condition?: Condition;
}

/** What the stand-ins for Symfony's objects share while code that builds a container is followed. */
export interface Following {
  readonly program: Program;
  /** The container that is being written: the app's, or that of the extension which is loading. */
  readonly context: LoadContext;
  /** A registered bundle is not installed, so what the container lacks may still be in the real one. */
  readonly isPartial: boolean;
  /** Parents have been merged into their children. */
  readonly isResolved: boolean;
  /** By alias, in the order registered. */
  readonly extensions: Map<string, Extension>;
  /** By the attribute's class, what `registerAttributeForAutoconfiguration()` was given. */
  readonly attributeRules: Map<string, PhpValue[]>;
  /** The configurators whose declarations may still be waiting. */
  readonly transcripts: Transcript[];

  toModel(value: PhpValue, source: Source): Value;
  /** `onChange` hears of a change to an argument object, such as `setValues()`. */
  fromModel(value: Value, onChange?: (value: Value) => void): PhpValue;
  /** The one object that stands for a definition. */
  objectOf(definition: Definition): PhpObject;
  /** The id by which a definition is referred to while it is an argument of another. */
  inlineIdOf(definition: Definition): string;
  /** Runs the code of a class with a budget of steps of its own. */
  attempt(subject: string, work: () => unknown): PhpValue;
  addPass(pass: PhpValue, phase: Phase, priority: number): void;
  /** Notes that code which could not be followed changes a service or an alias. */
  markAltered(target: Definition | Alias, source: Source): void;
  /** Notes that the code may do something to the container that was not followed. */
  lose(cause: Unknown, source: Source): void;
}
