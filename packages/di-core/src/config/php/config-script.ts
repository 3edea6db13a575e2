import { dirname, resolve } from 'node:path';
import { builtinConstant } from '../../classes/php/builtin-constants.ts';
import { CLASS_FUNCTIONS } from '../../classes/php/running/class-functions.ts';
import { inspectorOf } from '../../classes/php/running/php-classes.ts';
import { fromStaticValue } from '../../classes/php/static-values.ts';
import { LIMITS } from '../../model/limits.ts';
import { once } from '../../model/once.ts';
import type { Source } from '../../model/origin.ts';
import { Closure } from '../../php/closure.ts';
import { toText } from '../../php/conversions.ts';
import { Evaluator } from '../../php/evaluator.ts';
import { type Frame, type Host, limitBehind, Run } from '../../php/frame.ts';
import { createScope, shortName } from '../../php/names.ts';
import { PhpSyntaxError, parsePhp } from '../../php/parse.ts';
import type { Block } from '../../php/syntax-tree.ts';
import { type Call, PhpArray, type PhpValue, type Slot, Unknown } from '../../php/values.ts';
import type { FileContext } from '../context.ts';
import { applyArrayConfig, withAppDefaults } from './array-config.ts';
import { callConfigClosure } from './config-closure.ts';
import { createContainerBuilder } from './container-builder.ts';
import { createFileLoader } from './file-loader.ts';
import { PROBES, typeExists } from './probes.ts';
import { Transcript } from './transcript.ts';
import { callConfiguratorFunction, createSymfonyObject, functionExists } from './value-makers.ts';

const SYMFONY_CLASS = /^(?:Symfony\\Component\\(?:DependencyInjection|ExpressionLanguage)\\|[^\\]+$)/i;

/** The evaluation of one config file, and all that its code can reach. */
export class ConfigScript implements Host {
  readonly lost: Host['lost'];
  readonly #context: FileContext;
  readonly #run: Run;
  readonly #transcript: Transcript;
  /** Answers what the code asks about classes. */
  readonly #program = once(() => inspectorOf(this.#context.classes));
  readonly #included = new Map<string, Block>();

  /** `size` is the length of the file, whose straight-line code does not count against the step limit. */
  constructor(context: FileContext, size: number) {
    this.#context = context;
    // A bundle's file is explored as its classes are. In the user's own, an unknown condition earns a warning instead.
    this.lost = context.role === 'vendor-config' ? (cause) => this.skipped(cause) : undefined;
    this.#run = new Run(this, size);
    this.#transcript = new Transcript(context, this.#run);
  }

  run(program: Block): void {
    const { path, file, settings } = this.#context;
    const transcript = this.#transcript;
    const loader = createFileLoader(transcript);
    const given = { container: createContainerBuilder(transcript), loader, this: loader, env: settings.environment };
    const variables = new Map(Object.entries(given).map(([name, value]) => [name, { value }]));
    const start = { file, line: 1 };
    this.#withinLimits(start, () => {
      const returned = this.#execute(program, path, variables);
      const config = returned instanceof Closure ? callConfigClosure(returned, transcript) : returned;
      if (config instanceof PhpArray || config instanceof Unknown) applyArrayConfig(transcript, config, start);
    });
    // What was declared before a limit was reached still counts.
    this.#run.restart();
    this.#withinLimits(start, () => transcript.finish());
  }

  constant(name: string): PhpValue | undefined {
    const value = this.#context.classes.reader?.constant(name);
    return value === undefined ? builtinConstant(name) : fromStaticValue(value);
  }

  callStatic(className: string, method: string, { arguments: given }: Call): PhpValue | undefined {
    const callee = `${shortName(className)}::${method}`.toLowerCase();
    if (callee === 'app::config' || callee === 'appreference::config')
      return withAppDefaults(given.values()[0] ?? null);
    if (callee === 'containerbuilder::willbeavailable') return typeExists(this.#context, toText(given.get(1) ?? null));
    const result = given.size === 0 ? this.#context.classes.reader?.staticResult(className, method) : undefined;
    return result === undefined ? undefined : fromStaticValue(result);
  }

  callFunction(name: string, call: Call): PhpValue | undefined {
    if (name === 'function_exists')
      return functionExists(toText(call.arguments.get(0) ?? null), this.#context.settings);
    const program = CLASS_FUNCTIONS.has(name) && !PROBES.has(name) ? this.#program() : undefined;
    if (program) return CLASS_FUNCTIONS.get(name)?.(program, call);
    return callConfiguratorFunction(name, call, this.#transcript) ?? PROBES.get(name)?.(this.#context, call);
  }

  instantiate(className: string, call: Call): PhpValue | undefined {
    if (/^Reflection\w+$/.test(className)) return this.#program()?.instantiate(className, call);
    return SYMFONY_CLASS.test(className) ? createSymfonyObject(className, call, this.#transcript) : undefined;
  }

  include(written: string, onlyOnce: boolean, from: Frame): PhpValue | undefined {
    const { files, role = 'config' } = this.#context;
    const path = resolve(dirname(from.path), written);
    let program = this.#included.get(path);
    if (/[\\/]autoload\w*\.php$/.test(path) || (onlyOnce && program)) return true;
    if (!program) {
      const text = /\.php$/i.test(path) && files.isFile(path) && files.read(path, LIMITS.configFileBytes)?.text;
      if (!text) return undefined;
      this.#run.spend(text.length >> 3);
      program = files.parsed('php', text, parseIncluded);
      this.#included.set(path, program);
      files.contribute(path, role);
    }
    return this.#execute(program, path, from.variables);
  }

  skipped(cause: Unknown): void {
    this.#transcript.warn(cause, { file: this.#context.file, line: 1 });
  }

  #execute(program: Block, path: string, variables: Map<string, Slot>): PhpValue {
    const start = { file: this.#context.files.nameOf(path), line: 1, column: 1 };
    const outcome = new Evaluator({ run: this.#run, path, start, names: createScope(), variables }).execute(program);
    return outcome?.exit === 'return' ? outcome.value : true;
  }

  #withinLimits(start: Source, work: () => void): void {
    try {
      work();
    } catch (error) {
      const cause = limitBehind(error);
      if (error instanceof Unknown) this.skipped(error);
      else if (cause === undefined) throw error;
      else {
        this.#context.builder.report({
          severity: 'error',
          code: 'limit-exceeded',
          message: `The PHP in "${start.file}" is not evaluated to its end: ${cause}.`,
          hint: 'Look for a loop or a recursion that does not end.',
          source: this.#run.source ?? start,
        });
      }
    }
  }
}

function parseIncluded(text: string): Block {
  try {
    return parsePhp(text);
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    throw new Unknown(`an included file does not parse at its line ${error.line}`);
  }
}
