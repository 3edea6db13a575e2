import { resolve } from 'node:path';
import type { ClassInfo, ClassReader, MethodInfo, StaticValue } from '../classes/class-info.ts';
import { parseExportName } from '../classes/typescript/export-name.ts';
import { opaqueClass, type TypeScriptReader } from '../classes/typescript/typescript-reader.ts';
import type { Source } from '../model/origin.ts';
import { isAsyncFunction } from '../runtime/plan/plan-callable.ts';
import type { ClassOf } from '../runtime/provider.ts';
import { classNamed, type NamedClass, nameOfClass } from './class-names.ts';

/**
 * The classes of a builder: those handed over in code, and those that config names. Source text is read only once
 * something needs it, so that a container that is wired by hand runs where its source is not.
 */
export class CodeClasses implements ClassReader {
  sources: TypeScriptReader | undefined;
  /** Short names that config may use, such as 'Mailer'. */
  readonly #shortNames = new Map<string, string>();
  /** The classes whose source has been found, by the name that they have from then on. */
  readonly #located = new Map<string, NamedClass>();
  readonly #canonical = new Map<string, string>();

  add(shortName: string, name: string): void {
    this.#shortNames.set(shortName, name);
  }

  /** The class itself, where it was handed over in code. */
  typeNamed(name: string): ClassOf | undefined {
    if (!classNamed(name) && !this.#located.has(name))
      for (const added of this.#shortNames.values()) this.canonicalName(added);
    return (classNamed(this.#shortNames.get(name) ?? name) ?? this.#located.get(name))?.type;
  }

  /** '#Name' that is no class handed over means what the file knows by that name, which may be an interface. */
  canonicalName(name: string, place?: Pick<Source, 'file'>): string {
    if (!this.sources) return name;
    const named = classNamed(name);
    if (named) return this.#locate(named);
    if (!name.startsWith('#') || !place) return this.sources.canonicalName(name, place);
    return this.sources.nameSeenFrom(resolve(place.file), name.slice(1)) ?? name;
  }

  find(name: string): ClassInfo | undefined {
    const named = classNamed(this.#shortNames.get(name) ?? name);
    if (!named) return this.sources?.find(name);
    const canonical = this.canonicalName(named.name);
    return (canonical === named.name ? undefined : this.sources?.find(canonical)) ?? this.#reflect(named);
  }

  findFunction(name: string): ReturnType<TypeScriptReader['findFunction']> {
    return this.sources?.findFunction(name);
  }

  discover(namespace: string, folder: string, files: readonly string[]): ClassInfo[] {
    return this.sources?.discover(namespace, folder, files) ?? [];
  }

  constant(name: string): StaticValue | undefined {
    return this.sources?.constant(name);
  }

  staticResult(className: string, method: string): StaticValue | undefined {
    return this.sources?.staticResult(className, method);
  }

  parentInstantiation(): undefined {
    return undefined;
  }

  #locate(named: NamedClass): string {
    const known = this.#canonical.get(named.name);
    if (known) return known;
    const local = parseExportName(named.name)?.name.replace(/~\d+$/, '') ?? '';
    const found = this.sources?.nameSeenFrom(resolve(named.site.file), local);
    // A class that a function returns anew at each call has one declaration, but must not share a name.
    const name = found !== undefined && !this.#located.has(found) && this.sources?.find(found) ? found : named.name;
    this.#located.set(name, named);
    this.#canonical.set(named.name, name);
    return name;
  }

  /** What the class itself tells: its ancestors and methods and, from its text, their parameters' names. No types. */
  #reflect({ name, type, site }: NamedClass): ClassInfo {
    const base: ClassOf = Object.getPrototypeOf(type);
    const parent = base.prototype ? this.canonicalName(nameOfClass(base, site)) : undefined;
    const parsed = this.sources?.readClassText(Function.prototype.toString.call(type), site);
    if (parsed) return { ...parsed, name, parent };
    // With source text in use, a method that seemed to have no parameters would mislead.
    const members = this.sources ? [] : [...membersOf(type.prototype ?? {}, site), ...membersOf(type, site)];
    return {
      ...opaqueClass(name),
      ...(parent && { parent }),
      methods: members.filter(({ isMethod }) => isMethod),
      properties: members.filter(({ isMethod }) => !isMethod),
    };
  }
}

/** The methods and accessors of a prototype, or the static ones of a class. */
function membersOf(holder: object, source: Source): (MethodInfo & { isMethod: boolean })[] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value, get }]) => (typeof value === 'function' || get) && name !== 'constructor')
    .map(([name, { value }]) => ({
      name,
      visibility: 'public',
      static: typeof holder === 'function',
      parameters: [],
      attributes: [],
      async: isAsyncFunction(value),
      isMethod: value !== undefined,
      source,
    }));
}
