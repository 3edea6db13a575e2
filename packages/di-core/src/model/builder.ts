import { ConfigScopes } from './config-scopes.ts';
import { CopyAllowance } from './copy-allowance.ts';
import { type Alias, type Definition, hasTag, type Parameter, type Replaced } from './definition.ts';
import type { Diagnostic } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import type { Origin, Source } from './origin.ts';
import type { Condition, Gap } from './uncertainty.ts';
import type { Value } from './value.ts';

const STOPPED = Symbol('stopped at an error');

/** What the readers write and the passes rewrite. Maps keep declaration order, which decides ties. */
export class Builder {
  readonly definitions = new Map<string, Definition>();
  readonly aliases = new Map<string, Alias>();
  readonly parameters = new Map<string, Parameter>();
  /** What `autoconfigure` adds to the services of a type. */
  readonly autoconfiguration = new Map<string, Definition[]>();
  /** Config under keys other than `services`, `parameters` and `imports`, by key, in the order read. */
  readonly extensionConfig = new Map<string, unknown[]>();
  /** The same as values, with what bundles prepend: what their extensions are given. */
  readonly bundleConfig = new Map<string, { value: Value; condition?: Condition }[]>();
  /** The classes of the attributes whose autoconfiguration a bundle's own code gives. */
  readonly followedAttributes = new Set<string>();
  /** The texts in that config that hold a percent sign, each with the extension that it is for. */
  readonly extensionTexts: { extension: string; text: string; source: Source }[] = [];
  /** Decorated services from outside the input: the id that each was renamed to, and the id that it had. */
  readonly renamedExternals = new Map<string, string>();
  /** The classes and namespaces that are kept from being services, each with the place that says so. */
  readonly excluded = new Map<string, Source>();
  /** The definitions among those that carry further tags, for class maps to choose from. */
  readonly resources = new Map<string, Definition>();
  /** PHP config repeats a binding for each group of services. They share one origin, so that it counts once. */
  readonly bindingOrigins = new Map<Source, Origin>();
  /** The `bind` lines that have matched an argument. */
  readonly usedBindings = new Set<Origin>();
  readonly scopes = new ConfigScopes();
  readonly diagnostics: Diagnostic[] = [];
  /** What was not read or not followed. */
  readonly gaps: Gap[] = [];
  readonly copies = new CopyAllowance((diagnostic) => this.report(diagnostic));
  readonly #anonymousCounts = new Map<string, number>();
  readonly #settled: Definition[] = [];
  #stopsAtError = false;

  has(id: string): boolean {
    return this.definitions.has(id) || this.aliases.has(id);
  }

  ids(): string[] {
    return [...this.definitions.keys(), ...this.aliases.keys()];
  }

  /** The definitions that pass a test, as they are now. */
  where(isWanted: (definition: Definition) => unknown): [id: string, definition: Definition][] {
    const found: [string, Definition][] = [];
    this.definitions.forEach((definition, id) => {
      if (isWanted(definition)) found.push([id, definition]);
    });
    return found;
  }

  /** Marks a service as wired and faultless, so that the passes that wire and check skip it. */
  settle(definition: Definition): void {
    definition.settled = true;
    this.#settled.push(definition);
  }

  /** Call it before code runs that may change or copy any service. */
  unsettleAll(): void {
    for (const definition of this.#settled.splice(0)) definition.settled = undefined;
  }

  /** Declares a service, remembering what it replaces. A redefined id keeps its first position. */
  setDefinition(id: string, definition: Definition): void {
    const earlier = this.definitions.get(id);
    if (earlier !== definition) definition.replaced = this.#historyOf(id, earlier);
    this.aliases.delete(id);
    this.definitions.set(id, definition);
  }

  /** Declares an alias, remembering what it replaces. */
  setAlias(id: string, alias: Alias): void {
    if (this.aliases.get(id) !== alias) alias.replaced = this.#historyOf(id, this.definitions.get(id));
    this.definitions.delete(id);
    this.aliases.set(id, alias);
  }

  setParameter(name: string, parameter: Parameter): void {
    const earlier = this.parameters.get(name);
    if (earlier?.origin.source) parameter.replaced = remember(earlier.replaced, earlier.origin.source);
    this.parameters.set(name, parameter);
  }

  /** Registers a service that has no name. Its id follows from its owner, so it survives edits elsewhere. */
  addAnonymous(owner: string, definition: Definition): string {
    let count = (this.#anonymousCounts.get(owner) ?? 0) + 1;
    while (this.has(`.anonymous.${owner}.${count}`)) count++;
    this.#anonymousCounts.set(owner, count);
    const id = `.anonymous.${owner}.${count}`;
    definition.owner = owner;
    this.definitions.set(id, definition);
    return id;
  }

  /** The id at the end of the alias hops; `undefined` where they run in a circle. */
  resolveAlias(id: string): string | undefined {
    let current = id;
    for (let hops = 0; hops <= this.aliases.size; hops++) {
      const alias = this.aliases.get(current);
      if (!alias) return current;
      current = alias.target;
    }
    return undefined;
  }

  findDefinition(id: string): Definition | undefined {
    const end = this.resolveAlias(id);
    return end === undefined ? undefined : this.definitions.get(end);
  }

  report(diagnostic: Diagnostic): void {
    if (this.#stopsAtError && diagnostic.severity === 'error') throw STOPPED;
    this.diagnostics.push(diagnostic);
  }

  /** Runs `read` up to its first error, and reports nothing. What it has declared by then stays. */
  ignoringErrors(read: () => void): void {
    const [reported, outer] = [this.diagnostics.length, this.#stopsAtError];
    this.#stopsAtError = true;
    try {
      read();
    } catch (error) {
      if (error !== STOPPED) throw error;
    } finally {
      this.#stopsAtError = outer;
      this.diagnostics.length = reported;
    }
  }

  #historyOf(id: string, definition: Definition | undefined): Replaced[] | undefined {
    if (definition && hasTag(definition, 'container.excluded')) return definition.replaced;
    if (definition) return remember(definition.replaced, { kind: 'service', definition });
    const alias = this.aliases.get(id);
    return alias && remember(alias.replaced, { kind: 'alias', alias });
  }
}

function remember<T>(history: readonly T[] | undefined, latest: T): T[] {
  return [...(history ?? []), latest].slice(-LIMITS.history);
}
