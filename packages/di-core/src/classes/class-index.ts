import { LIMITS } from '../model/limits.ts';
import type { Source } from '../model/origin.ts';
import { type Ancestry, readAncestry, readLineage, supertypesOf, typeKey } from './ancestry.ts';
import type { ClassInfo, ClassReader } from './class-info.ts';
import { MemberTables, type Property } from './members.ts';
import type { Method } from './method.ts';
import { findMethod, type Lookup } from './signature.ts';

/** 'unknown' where the answer lies in a class that cannot be read. */
export type Answer = 'yes' | 'no' | 'unknown';

/** What has been worked out about one name. */
interface Entry {
  readonly name: string;
  info: ClassInfo | undefined;
  isOrdinary: boolean | undefined;
  ancestry: Ancestry | undefined;
  lineage: readonly unknown[] | undefined;
  constructorLookup: Lookup | undefined;
  /** The entry that was asked for after this one, the last time. */
  next: Entry | undefined;
}

/** Answers questions about classes, inherited members included, in any language that has a reader. */
export class ClassIndex {
  /** Absent where the input has no source code. */
  readonly reader: ClassReader | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #find = (name: string): ClassInfo | undefined => this.find(name);
  readonly #members = new MemberTables(this.#find);
  readonly #notable = new MemberTables(this.#find, this.#members);
  #last: Entry | undefined;

  constructor(reader?: ClassReader) {
    this.reader = reader;
  }

  find(name: string): ClassInfo | undefined {
    return this.#entry(name).info;
  }

  /** Where a class is declared. Beside a dump, that is all that is asked of most. */
  sourceOf(name: string): Source | undefined {
    if (!this.reader?.sourceOf || this.#entries.has(name)) return this.find(name)?.source;
    return this.reader.sourceOf(name);
  }

  /** The classes that a `resource` rule finds. They stay known even where no autoload map leads to them. */
  discover(namespace: string, folder: string, files: readonly string[]): ClassInfo[] {
    const found = this.reader?.discover(namespace, folder, files) ?? [];
    for (const info of found) this.#add(info.name, info);
    return found;
  }

  /** Where a class that is certainly missing belongs; `undefined` where it exists or may be outside the input. */
  missingFile(name: string): string | undefined {
    return this.find(name) ? undefined : this.reader?.missingFile?.(name.replace(/^\\/, ''));
  }

  /** Every type that an instance of the class has, itself included. */
  ancestry(name: string): Ancestry {
    const entry = this.#entry(name);
    entry.ancestry ??= readAncestry(name, this.#find);
    return entry.ancestry;
  }

  /** The `facts` of the class and of all that it inherits from. They are the very same while no file of them changes. */
  lineageOf(name: string): readonly unknown[] {
    const entry = this.#entry(name);
    entry.lineage ??= readLineage(entry.info, this.#find);
    return entry.lineage;
  }

  constructorOf(name: string): Lookup {
    const entry = this.#entry(name);
    entry.constructorLookup ??= findMethod(this, name, '__construct');
    return entry.constructorLookup;
  }

  /** Whether the class and all that it inherits from are `ordinary`, which rules out a search of its members. */
  isOrdinary(name: string, depth = 0): boolean {
    const entry = this.#entry(name);
    if (entry.isOrdinary === undefined) {
      // A class that turns out to be its own ancestor meets this.
      entry.isOrdinary = false;
      entry.isOrdinary = !entry.info || this.#isOrdinary(entry.info, depth);
    }
    return entry.isOrdinary;
  }

  /** Whether `name` is, extends or implements `type`. */
  isSubtype(name: string, type: string): Answer {
    const { types, unread } = this.ancestry(name);
    if (types.has(typeKey(type))) return 'yes';
    return unread.length === 0 || this.find(type)?.final ? 'no' : 'unknown';
  }

  /** Whether the class, its parents and its traits can all be read, so that a member that is not found is absent. */
  hasAllMembers(name: string): boolean {
    return this.#notable.of(name).complete;
  }

  /** Own, inherited and trait methods, in the order that PHP's reflection lists them. */
  methods(name: string): Iterable<Method> {
    return this.#members.of(name).methods.values();
  }

  /** Method names ignore case. The constructor is '__construct'. */
  method(name: string, method: string): Method | undefined {
    const key = method.toLowerCase();
    return (key === '__construct' ? this.#notable : this.#members).of(name).methods.get(key);
  }

  properties(name: string): Iterable<Property> {
    return this.#members.of(name).properties.values();
  }

  /** A quick way to rule out a search: whether any method but the constructor has an attribute or `@required`. */
  hasMarkedMethods(name: string): boolean {
    if (this.isOrdinary(name)) return false;
    for (const start of this.#notable.of(name).methods.values()) {
      if (start.name === '__construct') continue;
      for (let method: Method | undefined = start; method; method = method.overrides) {
        if (method.attributes.length > 0 || method.requiredByComment) return true;
      }
    }
    return false;
  }

  hasMarkedProperties(name: string): boolean {
    if (this.isOrdinary(name)) return false;
    for (const { attributes } of this.#notable.of(name).properties.values()) if (attributes.length > 0) return true;
    return false;
  }

  /** Whether `new` works on it from outside. */
  isInstantiable(info: ClassInfo): boolean {
    if (info.kind !== 'class' || info.abstract) return false;
    return this.isOrdinary(info.name) || (this.method(info.name, '__construct')?.visibility ?? 'public') === 'public';
  }

  #isOrdinary(info: ClassInfo, depth: number): boolean {
    if (!info.ordinary || depth > LIMITS.nesting) return false;
    for (const type of supertypesOf(info)) if (!this.isOrdinary(type, depth + 1)) return false;
    return true;
  }

  /** Pass after pass asks for the same classes in the same order, and following that order is faster than the map. */
  #entry(name: string): Entry {
    const last = this.#last;
    if (last?.name === name) return last;
    const entry =
      (last?.next?.name === name ? last.next : this.#entries.get(name)) ??
      this.#add(name, this.reader?.find(name.startsWith('\\') ? name.slice(1) : name));
    if (last) last.next = entry;
    this.#last = entry;
    return entry;
  }

  #add(name: string, info: ClassInfo | undefined): Entry {
    const earlier = this.#last;
    const entry = {
      name,
      info,
      isOrdinary: undefined,
      ancestry: undefined,
      lineage: undefined,
      constructorLookup: undefined,
      next: undefined,
    };
    const known = this.#entries.get(name);
    if (known) return known.info === info ? known : Object.assign(known, entry);
    this.#entries.set(name, entry);
    if (earlier) earlier.next = entry;
    this.#last = entry;
    return entry;
  }
}
