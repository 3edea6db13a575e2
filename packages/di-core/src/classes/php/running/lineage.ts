import type { Call, PhpValue } from '../../../php/values.ts';
import { type ClassFiles, type DeclaredClass, unabridged } from '../class-files.ts';
import type { MethodOutline } from '../outline.ts';
import type { NativeClass, NativeClasses, Receiver } from './native-class.ts';

/** A class or a trait that gives members to a class. */
export interface Part {
  name: string;
  /** Absent where it is not installed. */
  declared: DeclaredClass | undefined;
  /** What `self` means in it: for a trait, the class that uses it. */
  self: DeclaredClass | undefined;
  native: NativeClass | undefined;
}

export interface WrittenMethod {
  outline: MethodOutline;
  owner: DeclaredClass;
  self: DeclaredClass;
}

export type FoundMethod = WrittenMethod | { native: (receiver: Receiver, call: Call) => PhpValue | undefined };

/** Where a class's members come from, whether installed or native. */
export class Lineages {
  readonly #classes: ClassFiles;
  readonly #natives: NativeClasses;
  readonly #parts = new Map<string, Part[]>();
  readonly #methods = new Map<string, Map<string, FoundMethod | undefined>>();

  constructor(classes: ClassFiles, natives: NativeClasses) {
    this.#classes = classes;
    this.#natives = natives;
  }

  /** The class, its traits, and then the same of each parent. */
  partsOf(className: string): Part[] {
    let parts = this.#parts.get(className);
    if (!parts) {
      parts = [];
      this.#collect(className, undefined, parts);
      this.#parts.set(className, parts);
    }
    return parts;
  }

  /** Whether a member that is not found is absent. */
  isWhole(className: string): boolean {
    return this.partsOf(className).every(({ declared, native }) => declared?.path || native?.fallback);
  }

  /** `name` is in lower case. */
  method(className: string, name: string): FoundMethod | undefined {
    let methods = this.#methods.get(className);
    if (!methods) {
      methods = new Map();
      this.#methods.set(className, methods);
    }
    if (!methods.has(name)) {
      // A trait that turns out to use itself meets this.
      methods.set(name, undefined);
      methods.set(name, this.#search(className, name));
    }
    return methods.get(name);
  }

  #collect(name: string, user: DeclaredClass | undefined, parts: Part[]): void {
    if (parts.some((part) => part.name === name)) return;
    const declared = this.#classes.find(name);
    const native = this.#natives.get(declared?.outline.name ?? name);
    const self = user ?? declared;
    parts.push({ name, declared, self, native });
    for (const trait of declared?.outline.traits ?? []) this.#collect(trait, self, parts);
    const parent = declared ? declared.outline.parent : native?.fallback?.parent;
    if (parent) this.#collect(parent, undefined, parts);
  }

  #search(className: string, name: string): FoundMethod | undefined {
    for (const { declared, self, native } of this.partsOf(className)) {
      const standIn = native?.methods?.get(name) ?? (declared ? undefined : native?.fallback?.methods?.get(name));
      if (standIn) return { native: standIn };
      if (!declared?.path || !self) continue;
      const outline = unabridged(declared).methods.find((one) => !one.abstract && one.name.toLowerCase() === name);
      const found = outline ? { outline, owner: declared, self } : this.#chosenFromTrait(declared, self, name);
      if (found) return found;
    }
    return undefined;
  }

  /** `use A { method as alias; }` and `use A, B { A::method insteadof B; }` */
  #chosenFromTrait({ outline }: DeclaredClass, self: DeclaredClass, name: string): FoundMethod | undefined {
    const choice =
      outline.traitAliases?.find(({ alias }) => alias?.toLowerCase() === name) ??
      outline.traitChoices?.find(({ method }) => method.toLowerCase() === name);
    if (!choice) return undefined;
    const traits = choice.trait ? [choice.trait] : outline.traits;
    const found = traits.map((trait) => this.method(trait, choice.method.toLowerCase())).find(Boolean);
    return found && 'owner' in found ? { ...found, self } : found;
  }
}
