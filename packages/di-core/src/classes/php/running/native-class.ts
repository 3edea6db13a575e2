import type { MethodTable } from '../../../php/method-table.ts';
import type { Call, PhpObject, PhpValue } from '../../../php/values.ts';

/** What a method of a native class is called on. */
export interface Receiver {
  /** Absent in a static call. */
  self: PhpObject | undefined;
  /** What `static` means. */
  called: string;
}

/** A class or trait, or some of its methods, that is written here rather than read from PHP. */
export interface NativeClass {
  /** Takes the place of `new`. */
  create?: (call: Call) => PhpValue | undefined;
  /** They come before those of the installed class. */
  methods?: MethodTable<Receiver>;
  /** What stands in for the class where it is not installed. */
  fallback?: {
    methods?: MethodTable<Receiver>;
    parent?: string;
    constants?: Record<string, PhpValue>;
    /** They start as null. */
    properties?: readonly string[];
  };
}

/** By the class's full name. */
export type NativeClasses = ReadonlyMap<string, NativeClass>;
