import { findAttributes, stringArgument } from '../classes/attributes.ts';
import type { ClassInfo } from '../classes/class-info.ts';
import { expandGlob } from '../files/glob.ts';
import { inLoadOrder } from '../files/load-order.ts';
import { copyDefinition, createDefinition, type Definition, hasTag } from '../model/definition.ts';
import type { Origin, Source } from '../model/origin.ts';
import { isBefore } from '../model/version.ts';
import { aliasesOfClass } from './attributes/as-alias.ts';
import { registerAutoconfiguration } from './attributes/autoconfigure.ts';
import type { FileContext } from './context.ts';
import { aliasSoleImplementations } from './implementations.ts';
import { locate } from './locate.ts';
import { reject } from './schema/scope.ts';

export interface ResourceRule {
  namespace: string;
  resource: string;
  exclude: readonly string[];
  /** What each class that is found starts from. */
  prototype: Definition;
  source: Source;
}

const NAMESPACE = /^(?:[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*\\)+$/;

/** Registers the classes of the `resource` rules in one `services` section. */
export class ResourceRules {
  readonly #context: FileContext;
  readonly #interfaces = new Map<string, Origin>();
  readonly #abstractClasses = new Map<string, Origin>();
  readonly #declared = new Set<string>();
  /** By interface: its one implementation so far, or `null` once there are several. */
  readonly #implementations = new Map<string, string | null>();
  /** By alias: the class whose attribute declared it. */
  readonly #claimed = new Map<string, string>();

  constructor(context: FileContext) {
    this.#context = context;
  }

  register(rule: ResourceRule): void {
    const { classes, settings } = this.#context;
    const found = this.#findFiles(rule);
    if (!found) return;
    const { prototype, namespace } = rule;
    const origin: Origin = { kind: 'resource', source: rule.source, via: namespace };
    const readsAttributes = prototype.autoconfigure?.value && !hasTag(prototype, 'container.ignore_attributes');
    for (const path of found.excluded) {
      const below = path.slice(found.folder.length + 1).replace(/\.php$/, '');
      if (!settings.dialect.namesClassesByModule) this.#exclude(namespace + below.replace(/\//g, '\\'), origin);
    }
    const attributed: ClassInfo[] = [];
    for (const info of classes.discover(namespace, found.folder, inLoadOrder(found, settings.version))) {
      const isService = this.#canBeService(info);
      if (readsAttributes && !isService) registerAutoconfiguration(this.#context, info);
      const exclusion = readsAttributes && info.attributes.length > 0 ? this.#exclusionOf(info) : undefined;
      if (exclusion) this.#exclude(info.name, exclusion);
      else if (info.kind === 'interface') this.#interfaces.set(info.name, origin);
      else if (isService) {
        this.#declare(info, prototype, origin);
        if (readsAttributes && info.attributes.length > 0) attributed.push(info);
      } else if (info.abstract) this.#abstractClasses.set(info.name, origin);
    }
    for (const info of attributed) this.#declareAliases(info);
  }

  /** An interface that the section's rules found, with one implementation among their classes, becomes its alias. */
  aliasSingleImplementations(): void {
    const { builder } = this.#context;
    for (const [name, origin] of this.#interfaces) {
      const target = this.#implementations.get(name);
      if (target && !builder.has(name)) builder.setAlias(name, { target, origin });
    }
    if (this.#context.settings.dialect.hasStructuralTypes)
      aliasSoleImplementations(this.#context, new Map([...this.#interfaces, ...this.#abstractClasses]), this.#declared);
  }

  #findFiles({ namespace, resource, exclude, source }: ResourceRule): ReturnType<typeof expandGlob> | undefined {
    const context = this.#context;
    const scope = { context, id: namespace };
    if (!context.settings.dialect.namesClassesByModule && !NAMESPACE.test(namespace)) {
      const hint = 'Write it as "App\\Service\\", with the last backslash, or add the key "namespace".';
      return reject(scope, source, 'The id of a resource rule must be a namespace.', hint);
    }
    const pattern = locate(context, resource);
    if (pattern === undefined) {
      return reject(
        scope,
        source,
        `"${resource}" is outside the input, so its classes are not read.`,
        undefined,
        'info',
      );
    }
    const patterns = exclude.flatMap((written) => locate(context, written) ?? []);
    const found = expandGlob(context.files, pattern, { recursive: true, exclude: patterns });
    if (context.files.exists(found.folder)) return found;
    // A config file may have been handed over without the code beside it.
    const severity = context.settings.isWhole ? 'error' : 'warning';
    const hint = context.files.isFile(`${found.folder}.php`)
      ? `"${resource}.php" exists. A resource names a folder or a glob; declare one class by its name.`
      : 'The path counts from the folder of this file.';
    return reject(scope, source, `The resource "${resource}" does not exist.`, hint, severity);
  }

  /** Since 7.3 a class needs no public constructor, as a factory may build it. */
  #canBeService(info: ClassInfo): boolean {
    const { classes, settings } = this.#context;
    if (settings.version && !isBefore(settings.version, 7, 3)) return info.kind === 'class' && !info.abstract;
    return classes.isInstantiable(info);
  }

  /** The attribute that keeps a class out of this environment's container. */
  #exclusionOf(info: ClassInfo): Origin | undefined {
    const { classes, settings } = this.#context;
    const attributes = findAttributes(classes, info, ['Exclude', 'When', 'WhenNot']);
    if (attributes.length === 0) return undefined;
    const named = (name: string): typeof attributes => attributes.filter((attribute) => attribute.name === name);
    const [when, whenNot] = [named('When'), named('WhenNot')];
    if (when[0] && whenNot[0] && info.source) {
      reject({ context: this.#context, id: info.name }, info.source, 'A class cannot have both When and WhenNot.');
    }
    // An environment that cannot be evaluated keeps the class in.
    const isElsewhere = when.every(
      (it) => (stringArgument(it, 'env') ?? settings.environment) !== settings.environment,
    );
    const refusal = whenNot.find((it) => stringArgument(it, 'env') === settings.environment);
    return (named('Exclude')[0] ?? refusal ?? (isElsewhere ? when[0] : undefined))?.origin;
  }

  /** As in Symfony since 6.2, a placeholder takes the id, and with it a position among the declarations. */
  #exclude(id: string, origin: Origin): void {
    const { builder, settings } = this.#context;
    if (builder.has(id) || isBefore(settings.version, 6, 2)) return;
    const tags = [{ name: 'container.excluded', attributes: {}, origin }];
    builder.setDefinition(id, createDefinition(origin.source, { abstract: { value: true, origin }, tags }));
  }

  #declare({ name, parent, interfaces }: ClassInfo, prototype: Definition, origin: Origin): void {
    const definition = copyDefinition(prototype);
    definition.class = { value: name, origin };
    definition.discovered = true;
    if (this.#context.settings.dialect.hasStructuralTypes) this.#declared.add(name);
    this.#context.builder.setDefinition(name, definition);
    if (!parent && interfaces.length === 0) return;
    for (const type of this.#context.classes.ancestry(name).interfaces) {
      const isOnly = !this.#implementations.has(type) || this.#implementations.get(type) === name;
      this.#implementations.set(type, isOnly ? name : null);
    }
  }

  #declareAliases(info: ClassInfo): void {
    const context = this.#context;
    for (const [id, alias] of aliasesOfClass(context, info)) {
      const rival = this.#claimed.get(id) ?? info.name;
      if (rival !== info.name && alias.origin.source) {
        const message = `The alias "${id}" is already declared by the AsAlias attribute of "${rival}".`;
        reject({ context, id: info.name }, alias.origin.source, message, 'Keep one, or give each its own "when".');
        continue;
      }
      this.#claimed.set(id, info.name);
      context.builder.setAlias(id, alias);
    }
  }
}
