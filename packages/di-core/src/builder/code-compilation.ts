import { resolve } from 'node:path';
import { ClassIndex } from '../classes/class-index.ts';
import { TypeScriptReader } from '../classes/typescript/typescript-reader.ts';
import type { Compilation } from '../compiler/compilation.ts';
import { resolveExportNames } from '../compiler/passes/prepare/resolve-export-names.ts';
import { type PassGroup, runPasses } from '../compiler/pipeline.ts';
import { loadConfigFile } from '../config/load.ts';
import { packageOf } from '../files/package-of.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { Builder } from '../model/builder.ts';
import { copyDefinition, type Definition, hasTag } from '../model/definition.ts';
import type { Source } from '../model/origin.ts';
import type { Settings } from '../model/settings.ts';
import { isKind } from '../model/value.ts';
import { itemsOf } from '../model/walk.ts';
import { setProjectParameters } from '../platforms/symfony/kernel-parameters.ts';
import { TYPESCRIPT_DIALECT } from '../platforms/typescript/dialect.ts';
import { TYPESCRIPT_PASSES } from '../platforms/typescript/passes/index.ts';
import { createPlan } from '../runtime/plan/create-plan.ts';
import type { Plan } from '../runtime/plan/plan.ts';
import { CodeClasses } from './code-classes.ts';
import { registerInlineDefinitions } from './inline-definitions.ts';
import { PlainServices } from './plain-services.ts';

/** What stands behind a `ContainerBuilder`: the model, and the files and classes that it is read from. */
export class CodeCompilation implements Compilation {
  readonly builder = new Builder();
  readonly reader = new CodeClasses();
  readonly settings: Settings;
  classes = new ClassIndex(this.reader);
  #files: ProjectFiles | undefined;
  readonly #projectDir: string | undefined;
  readonly #createdAt: Source;

  constructor(environment: string, projectDir: string | undefined, createdAt: Source) {
    this.settings = { environment, isWhole: true, dialect: TYPESCRIPT_DIALECT, application: true };
    this.#projectDir = projectDir;
    this.#createdAt = createdAt;
  }

  /** Starts reading source text. Unless stated, the project is the package that holds `path`. */
  open(path: string = resolve(this.#createdAt.file)): ProjectFiles {
    if (this.#files) return this.#files;
    const report = this.builder.report.bind(this.builder);
    this.#files = new ProjectFiles(this.#projectDir ?? packageOf(path), report);
    this.reader.sources = new TypeScriptReader(this.#files, report);
    this.classes = new ClassIndex(this.reader);
    return this.#files;
  }

  load(path: string, format: string | undefined): void {
    const absolute = resolve(this.#projectDir ?? '', path);
    const files = this.open(absolute);
    const context = { builder: this.builder, classes: this.classes, settings: this.settings, files };
    if (!this.builder.parameters.has('kernel.project_dir')) this.#setKernelParameters(context.files);
    resolveExportNames(this);
    loadConfigFile(context, absolute, { format });
    resolveExportNames(this);
  }

  /** Runs the passes on the model itself, which is what compiler passes in code edit, and plans the container. */
  compile(custom: readonly PassGroup[]): Plan {
    const settle = (): void => this.#settle(this.builder, (definition) => definition);
    const run = (): void => {
      settle();
      runPasses(this, [
        ...TYPESCRIPT_PASSES,
        ...custom.map((group) => ({ ...group, passes: [...group.passes, settle] })),
      ]);
    };
    // A pass of the user's may change any service, and autowiring may ask for any.
    const plain = custom.length === 0 && !this.#files ? new PlainServices(this.builder) : undefined;
    if (!plain || plain.others().some((definition) => this.#needsSources(definition))) {
      run();
      return createPlan(this);
    }
    plain.runWithout(run);
    return createPlan(this, plain.planned);
  }

  /** Runs the built-in passes on a copy, which leaves the model open to change. */
  compileCopy(prepare: (builder: Builder) => void): Compilation {
    const builder = new Builder();
    const copies = new Map<Definition, Definition>();
    const copy = (original: Definition): Definition => {
      const made = copies.get(original) ?? copyDefinition(original);
      copies.set(original, made);
      return made;
    };
    for (const [id, definition] of this.builder.definitions) builder.definitions.set(id, copy(definition));
    for (const [id, alias] of this.builder.aliases) builder.aliases.set(id, { ...alias });
    for (const [name, parameter] of this.builder.parameters) builder.parameters.set(name, { ...parameter });
    for (const [type, templates] of this.builder.autoconfiguration) builder.autoconfiguration.set(type, [...templates]);
    builder.diagnostics.push(...this.builder.diagnostics);
    this.#settle(builder, copy);
    prepare(builder);
    const compilation = { builder, classes: this.classes, settings: this.settings };
    runPasses(compilation, TYPESCRIPT_PASSES);
    return compilation;
  }

  /** Makes what code has added ready for the passes. */
  #settle(builder: Builder, copy: (definition: Definition) => Definition): void {
    registerInlineDefinitions(builder, copy);
    if (!this.#files && [...builder.definitions.values()].some((it) => this.#needsSources(it))) this.open();
    if (this.#files) resolveExportNames({ builder, classes: this.classes, settings: this.settings });
  }

  #needsSources(definition: Definition): boolean {
    const { autowire, autoconfigure, bindings, factory, configurator, arguments: given, calls } = definition;
    if (autowire?.value || autoconfigure?.value || bindings.length > 0) return true;
    if (hasTag(definition, 'controller.service_arguments') || hasTag(definition, 'container.service_subscriber'))
      return true;
    const isNamed = ({ key }: { key: string | number }): boolean =>
      typeof key === 'string' && !key.startsWith('index_');
    if (given.some(isNamed) || calls.some((call) => call.arguments.some(isNamed))) return true;
    // Only the parameter's type says whether it wants an iterator or an array.
    if (itemsOf(definition).some(({ value }) => isKind(value, 'iterator'))) return true;
    const names = [factory?.value, configurator?.value, definition.disposer?.value].map((callable) => {
      if (callable?.kind === 'function') return callable.implementation ? undefined : callable.name;
      return callable?.kind === 'static' ? callable.class : undefined;
    });
    const adapters = itemsOf(definition).map(({ value }) => (value as { adapter?: string } | null)?.adapter);
    return [definition.class?.value, ...names, ...adapters].some(
      (name) => name?.includes('#') && !this.reader.handedOver(name),
    );
  }

  /** A parameter that the user has set stays. The project's folder is '.' only if the process runs in it. */
  #setKernelParameters(files: ProjectFiles): void {
    const own = [...this.builder.parameters];
    setProjectParameters({ builder: this.builder, classes: this.classes, settings: this.settings, files });
    const folder = this.builder.parameters.get('kernel.project_dir');
    if (folder && files.root !== process.cwd()) folder.value = files.root.replaceAll('%', '%%');
    for (const [name, parameter] of own) this.builder.parameters.set(name, parameter);
  }
}
