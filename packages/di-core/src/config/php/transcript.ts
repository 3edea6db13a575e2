import type { Source } from '../../model/origin.ts';
import type { Condition } from '../../model/uncertainty.ts';
import type { Run } from '../../php/frame.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { addAlteration, conditionally, removeId } from '../conditionally.ts';
import type { FileContext, Import } from '../context.ts';
import { ResourceRules } from '../resource.ts';
import { amendService } from '../schema/amend.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { readServices } from '../schema/services.ts';
import { type ConfigNode, entriesOf, type MapEntry } from '../tree.ts';
import { Draft, type Section } from './draft.ts';
import { Translator } from './translator.ts';

/** What a declaration costs in steps, so that the step limit also bounds the memory that a loop can fill. */
const DECLARATION_STEPS = 20;

/**
 * What one file's code has declared, in order. Code goes on changing a service after declaring it, so declarations
 * wait here until the file ends or something looks at the container.
 */
export class Transcript {
  readonly context: FileContext;
  readonly run: Run;
  /** As the code set them, for code that reads them back. */
  readonly parameters = new Map<string, PhpValue>();
  readonly #translator: Translator;
  readonly #resources: ResourceRules;
  readonly #lastSteps: (() => void)[] = [];
  readonly #pending = new Set<Draft>();
  readonly #postponed = new Set<Draft>();
  readonly #warned = new Set<string>();
  #anonymous = 0;

  constructor(context: FileContext, run: Run) {
    this.context = context;
    this.run = run;
    this.#resources = new ResourceRules(context);
    this.#translator = new Translator(context.files.root, run, (cause, source) => this.warn(cause, source));
  }

  declare(id: string, draft: Draft): void {
    this.run.spend(DECLARATION_STEPS);
    draft.id = id;
    draft.condition = this.run.suppositions.condition;
    this.#pending.add(draft);
  }

  /** Holds a declaration back until it is resumed or the file ends. Says whether it was still waiting. */
  postpone(draft: Draft): boolean {
    return this.#pending.delete(draft) && Boolean(this.#postponed.add(draft));
  }

  resume(draft: Draft): void {
    if (this.#postponed.delete(draft)) this.#pending.add(draft);
  }

  anonymousId(className: string): string {
    return `.${++this.#anonymous}_${className}~${this.context.file}`;
  }

  remove(id: string): void {
    this.flush();
    const { definitions, aliases } = this.context.builder;
    for (const declared of [definitions, aliases]) removeId(declared, id, this.run.suppositions.condition);
  }

  /** A draft whose changes go to a service that is already declared. */
  reopen(id: string, source: Source): Draft {
    this.flush();
    const { builder } = this.context;
    if (!builder.has(id)) throw new Unknown(`the service "${id}" is not declared before this, so it is not changed`);
    const definition = builder.definitions.get(id);
    const draft = new Draft(source);
    draft.isChild = definition?.parent !== undefined;
    draft.nextArgument = definition?.arguments.filter(({ key }) => typeof key === 'number').length ?? 0;
    this.#amendOnChange(id, draft);
    return draft;
  }

  setParameter(name: string, value: PhpValue, source: Source): void {
    this.run.spend(DECLARATION_STEPS);
    this.parameters.set(name, value);
    this.apply(new PhpArray().set('parameters', new PhpArray().set(name, value, source)), source);
  }

  /** A bundle's config is not shown, so what is unknown in it earns no warning. */
  configureExtension(name: string, config: PhpValue, source: Source, prepends = false): void {
    const value = this.#translator.translate(config, source, { quiet: true });
    this.#apply({ kind: 'map', entries: [{ key: name, value, source }], source });
    const configs = this.context.builder.bundleConfig.get(name) ?? [];
    if (prepends) configs.unshift(...configs.splice(-1));
  }

  /** Config in the shape of a YAML file. With `spellings`, its strings may be '@id' and the like. */
  apply(config: PhpArray, source: Source, spellings = false): void {
    this.#apply(this.#translator.translate(config, source, { spellings }));
  }

  import(request: Import): void {
    this.run.spend(DECLARATION_STEPS);
    this.flush();
    this.context.import({ ...request, condition: this.run.suppositions.condition });
  }

  entriesIn(fields: PhpArray, source: Source): MapEntry[] {
    return entriesOf(this.#translator.translate(fields, source)) ?? [];
  }

  atEnd(step: () => void): void {
    this.run.spend(DECLARATION_STEPS);
    this.#lastSteps.push(step);
  }

  finish(): void {
    for (const draft of this.#postponed) this.resume(draft);
    this.flush();
    this.#resources.aliasSingleImplementations();
    for (const step of this.#lastSteps) step();
  }

  /** Writes the waiting declarations to the builder. */
  flush(): void {
    const drafts = [...this.#pending];
    this.#pending.clear();
    let group: { section: Section | undefined; entries: MapEntry[] } | undefined;
    const close = (): void => {
      if (group) readServices(this.context, group.entries, this.#resources);
      group = undefined;
    };
    try {
      for (const draft of drafts) {
        const { id = '', fields, section, source, amendment, condition } = draft;
        if (amendment || condition || section !== group?.section) close();
        if (condition) this.#declareUnder(condition, draft);
        else if (amendment) amendService(this.context, id, this.entriesIn(fields, source), amendment);
        else {
          group ??= { section, entries: section ? this.entriesIn(section, source) : [] };
          group.entries.push({ key: id, value: this.#translator.translate(fields, source), source });
        }
        this.#amendOnChange(id, draft);
      }
    } finally {
      close();
    }
  }

  /** Notes that code which may not run changes a service. */
  markAltered(id: string, source: Source): void {
    this.atEnd(() => {
      const altered = this.context.builder.definitions.get(id) ?? this.context.builder.aliases.get(id);
      if (altered) addAlteration(altered, { source });
    });
  }

  /** Reports each place once, though a loop may pass it often. */
  warn(cause: Unknown, fallback: Source): void {
    const source = cause.source ?? fallback;
    const place = `${source.file}:${source.line}:${source.column}`;
    if (this.#warned.has(place)) return;
    this.#warned.add(place);
    this.context.builder.report({
      severity: 'warning',
      code: 'not-evaluated',
      message: `This PHP cannot be evaluated without running it: ${cause.reason}.`,
      hint: 'What depends on it is unknown or left out; the rest of the file counts. A debug dump has the true result.',
      source,
    });
  }

  #apply(config: ConfigNode): void {
    conditionally(this.context, this.run.suppositions.condition, (context) => applyConfig(context, config));
  }

  #declareUnder(condition: Condition, { id = '', fields, section, source, amendment }: Draft): void {
    if (amendment) this.markAltered(id, condition.source);
    else {
      const entry = { key: id, value: this.#translator.translate(fields, source), source };
      const entries = [...(section ? this.entriesIn(section, source) : []), entry];
      conditionally(this.context, condition, (context) => readServices(context, entries));
    }
  }

  #amendOnChange(id: string, draft: Draft): void {
    draft.id = id;
    draft.onChange = () => {
      draft.onChange = undefined;
      draft.fields = new PhpArray();
      draft.amendment = { source: draft.source, replaces: new Set(), removes: [] };
      this.declare(id, draft);
    };
  }
}
