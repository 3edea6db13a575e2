import { resolve } from 'node:path';
import type { ClassInfo, ClassReader, MethodInfo, StaticValue } from '../classes/class-info.ts';
import { SCOPED_ATTRIBUTE } from '../classes/typescript/attribute-arguments.ts';
import { parseExportName } from '../classes/typescript/export-name.ts';
import { opaqueClass, type TypeScriptReader } from '../classes/typescript/typescript-reader.ts';
import type { Source } from '../model/origin.ts';
import { isAsyncFunction } from '../runtime/plan/plan-callable.ts';
import type { ClassOf } from '../runtime/provider.ts';
import { isMarkedScoped } from '../runtime/scoped-classes.ts';
import { classNamed, type Named, nameOf, valueNamed } from './class-names.ts';

/**
 * The classes of a builder: those handed over in code, and those that config names. Source text is read only once
 * something needs it, so that a container that is wired by hand runs where its source is not.
 */
export class CodeClasses implements ClassReader {
  sources: TypeScriptReader | undefined;
  /** Short names that config may use, such as 'Mailer'. */
  readonly #shortNames = new Map<string, string>();
  /** The classes and symbols whose source has been looked for, by the name that they have from then on. */
  readonly #located = new Map<string, Named>();
  readonly #canonical = new Map<string, string>();

  add(shortName: string, name: string): void {
    this.#shortNames.set(shortName, name);
  }

  /** The class or the symbol itself, where it was handed over in code. */
  handedOver(name: string): ClassOf | symbol | undefined {
    if (!valueNamed(name) && !this.#located.has(name))
      for (const added of this.#shortNames.values()) this.canonicalName(added);
    return (valueNamed(this.#shortNames.get(name) ?? name) ?? this.#located.get(name))?.value;
  }

  isSymbol(name: string): boolean {
    return typeof this.handedOver(name) === 'symbol' || this.sources?.isSymbol(name) === true;
  }

  /** A name with no module, such as '#Mailer', is a class that was handed over or else a type that `place` can see. */
  canonicalName(written: string, place?: Pick<Source, 'file'>): string {
    if (!this.sources) return written;
    if (!written.startsWith('#')) return this.sources.canonicalName(written, place);
    const [name = ''] = written.split(/<|::/, 1);
    const named = valueNamed(name);
    const found = named ? this.#locate(named) : place && this.sources.nameSeenFrom(resolve(place.file), name.slice(1));
    if (found === undefined) return written;
    return name === written ? found : this.sources.canonicalName(found + written.slice(name.length));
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

  #locate(named: Named): string {
    const known = this.#canonical.get(named.name);
    if (known) return known;
    const found = this.#declarationOf(named);
    // A class that a function returns anew at each call has one declaration, but must not share a name.
    const name = found === undefined || this.#located.has(found) ? named.name : found;
    this.#located.set(name, named);
    this.#canonical.set(named.name, name);
    return name;
  }

  #declarationOf({ name, value, site }: Named): string | undefined {
    if (typeof value === 'symbol')
      return this.sources?.symbolSeenFrom(resolve(site.file), site.line, value.description);
    const local = parseExportName(name)?.name.replace(/~\d+$/, '') ?? '';
    const found = this.sources?.nameSeenFrom(resolve(site.file), local);
    return found !== undefined && this.sources?.find(found) ? found : undefined;
  }

  /** What a class tells without its source file: its ancestors, its methods and their parameters' names, but no types. */
  #reflect({ name, value: type, site }: Named<ClassOf>): ClassInfo {
    const base: ClassOf = Object.getPrototypeOf(type);
    const parent = base.prototype ? this.canonicalName(nameOf(base, site)) : undefined;
    const attributes = isMarkedScoped(type) ? [{ class: SCOPED_ATTRIBUTE, arguments: [], source: site }] : [];
    const parsed = this.sources?.readClassText(Function.prototype.toString.call(type), site);
    if (parsed) return { ...parsed, name, parent, attributes };
    // Reflection lists no parameters, and autowiring would take that to mean that there are none.
    const members = this.sources ? [] : [...membersOf(type.prototype ?? {}, site), ...membersOf(type, site)];
    return {
      ...opaqueClass(name),
      ...(parent && { parent }),
      attributes,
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
      async: isAsyncFunction(value) || undefined,
      isMethod: value !== undefined,
      source,
    }));
}
