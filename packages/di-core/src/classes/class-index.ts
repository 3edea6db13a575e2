import { type Ancestry, readAncestry, typeKey } from './ancestry.ts';
import type { ClassInfo, ClassReader } from './class-info.ts';
import { MemberTables, type Property } from './members.ts';
import type { Method } from './method.ts';

/** 'unknown' where the answer lies in a class that cannot be read. */
export type Answer = 'yes' | 'no' | 'unknown';

/** Answers questions about classes, inherited members included, in any language that has a reader. */
export class ClassIndex {
  /** Absent where the input has no source code. */
  readonly reader: ClassReader | undefined;
  readonly #classes = new Map<string, ClassInfo | undefined>();
  readonly #ancestries = new Map<string, Ancestry>();
  readonly #members = new MemberTables((name) => this.find(name));
  readonly #notable = new MemberTables((name) => this.find(name), this.#members);
  readonly #tables = new Map<() => unknown, unknown>();

  constructor(reader?: ClassReader) {
    this.reader = reader;
  }

  /** What `create` gives, made at the first call: a place for a caller's own conclusions about these classes. */
  table<T>(create: () => T): T {
    if (!this.#tables.has(create)) this.#tables.set(create, create());
    return this.#tables.get(create) as T;
  }

  find(name: string): ClassInfo | undefined {
    const known = this.#classes.get(name);
    if (known || this.#classes.has(name)) return known;
    const info = this.reader?.find(name.startsWith('\\') ? name.slice(1) : name);
    this.#classes.set(name, info);
    return info;
  }

  /** The classes that a `resource` rule finds. They stay known even where no autoload map leads to them. */
  discover(namespace: string, folder: string, files: readonly string[]): ClassInfo[] {
    const found = this.reader?.discover(namespace, folder, files) ?? [];
    for (const info of found) this.#classes.set(info.name, info);
    return found;
  }

  /** Where a class that is certainly missing belongs; `undefined` where it exists or may be outside the input. */
  missingFile(name: string): string | undefined {
    return this.find(name) ? undefined : this.reader?.missingFile?.(name.replace(/^\\/, ''));
  }

  /** Every type that an instance of the class has, itself included. */
  ancestry(name: string): Ancestry {
    let ancestry = this.#ancestries.get(name);
    if (!ancestry) {
      ancestry = readAncestry(name, (type) => this.find(type));
      this.#ancestries.set(name, ancestry);
    }
    return ancestry;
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
    for (const start of this.#notable.of(name).methods.values()) {
      if (start.name === '__construct') continue;
      for (let method: Method | undefined = start; method; method = method.overrides) {
        if (method.attributes.length > 0 || method.requiredByComment) return true;
      }
    }
    return false;
  }

  hasMarkedProperties(name: string): boolean {
    for (const { attributes } of this.#notable.of(name).properties.values()) if (attributes.length > 0) return true;
    return false;
  }

  /** Whether `new` works on it from outside. */
  isInstantiable(info: ClassInfo): boolean {
    if (info.kind !== 'class' || info.abstract) return false;
    return (this.method(info.name, '__construct')?.visibility ?? 'public') === 'public';
  }
}
