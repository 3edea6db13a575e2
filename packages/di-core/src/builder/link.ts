import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GLOBAL_MODULE, parseExportName } from '../classes/typescript/export-name.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { didYouMean } from '../model/suggest.ts';
import { VITE_DECORATORS_HINT } from '../platforms/typescript/vite-decorators.ts';
import { exportsOf, type Plan } from '../runtime/plan/plan.ts';
import type { CodeCompilation } from './code-compilation.ts';

export type ImportModule = (url: string) => Promise<unknown>;

export interface Linked {
  /** The plan's classes and functions, by name. */
  exports: Map<string, unknown>;
  problems: Diagnostic[];
}

/** An export that has to be imported. */
interface Wanted {
  /** A file, or one of Node's own modules. */
  module: string;
  receive(namespace: unknown): void;
  fail(error: unknown, hint?: string): void;
}

/** An export that the plan names. A private id's class or symbol is optional, since only `override` asks for it. */
type Needed = ReturnType<typeof exportsOf>[number] & { isOptional?: boolean };

const require = createRequire(import.meta.url);
const TYPESCRIPT = /\.[cm]?tsx?$/;

/** Node can `require` an ES module, unless it has a top-level `await` or needs a loader. */
export function linkSync(compilation: CodeCompilation, plan: Plan): Linked {
  const { wanted, ...linked } = findExports(compilation, plan);
  const hint = 'Use "await builder.compileAsync()", or hand the class over with builder.addClasses().';
  for (const { module, receive, fail } of wanted) {
    try {
      // A loader's `require` would run the file a second time, and give classes that differ from the imported ones.
      if (TYPESCRIPT.test(module)) fail('compile() cannot import TypeScript', hint);
      else receive(module === GLOBAL_MODULE ? globalThis : require(module));
    } catch (error) {
      fail(error, (error as NodeJS.ErrnoException)?.code?.startsWith('ERR_REQUIRE') ? hint : undefined);
    }
  }
  return linked;
}

export async function linkAsync(
  compilation: CodeCompilation,
  plan: Plan,
  load: ImportModule = (url) => import(url),
): Promise<Linked> {
  const { wanted, ...linked } = findExports(compilation, plan);
  for (const { module, receive, fail } of wanted) {
    try {
      receive(
        module === GLOBAL_MODULE ? globalThis : await load(isAbsolute(module) ? pathToFileURL(module).href : module),
      );
    } catch (error) {
      fail(error, TYPESCRIPT.test(module) ? hintForTypeScript(error) : undefined);
    }
  }
  return linked;
}

/** Node's own errors for TypeScript that nothing has compiled, and for decorators that Vite has left as they were. */
function hintForTypeScript(error: unknown): string | undefined {
  const { code, name } = Object(error) as NodeJS.ErrnoException;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION' || code === 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX')
    return 'Run Node with tsx or, under Vitest, give the builder { importModule: (url) => import(url) }.';
  return name === 'SyntaxError' ? VITE_DECORATORS_HINT : undefined;
}

function findExports({ reader }: CodeCompilation, plan: Plan): Linked & { wanted: Wanted[] } {
  const found = { exports: new Map<string, unknown>(), problems: [] as Diagnostic[], wanted: [] as Wanted[] };
  const keyOf = (id: string, isOptional: boolean): Needed => {
    const name = reader.handedOver(id) ? id : id.replace(/::.*/, '');
    return { term: { kind: 'export', name }, user: id, isOptional };
  };
  const needed: Needed[] = [
    ...exportsOf(plan),
    ...plan.publicKeys.map((id) => keyOf(id, false)),
    ...plan.privateKeys.map((id) => keyOf(id, true)),
  ];
  const seen = new Set<unknown>();
  for (const { term, user, source, isOptional } of needed) {
    const { name } = term;
    if (seen.has(term.value ?? name)) continue;
    seen.add(term.value ?? name);
    const known = term.value ?? reader.handedOver(name);
    const refuse = (reason: string, hint?: string): void => {
      if (isOptional) return;
      const message = `"${user}" needs "${name}", but ${reason.replace(/\.$/, '')}.`;
      found.problems.push({ severity: 'error', code: 'missing-class', message, hint, ids: [user], source });
    };
    const target = known ? undefined : (reader.sources?.importTarget(name) ?? asWritten(name));
    const module = target && reader.sources?.runtimeModule(target.module);
    if (known) found.exports.set(name, known);
    else if (!target)
      refuse('that names no module', "Give the class itself, or its module and export: './src/mailer.ts#Mailer'.");
    else if (!module)
      refuse(`the module "${target.module}" is not found`, 'A path counts from the folder of package.json.');
    else {
      found.wanted.push({
        module,
        receive(namespace) {
          const value = exportIn(Object(namespace), target.exported);
          if (value !== undefined) found.exports.set(name, value);
          else refuse('its module has no such export', didYouMean(target.exported, Object.keys(Object(namespace))));
        },
        fail: (error, hint) =>
          refuse(
            error instanceof Error ? `its module fails to load: ${error.message.split('\n')[0]}` : String(error),
            hint,
          ),
      });
    }
  }
  return found;
}

/** The source of CommonJS does not show its exports, so the name is taken on trust. */
function asWritten(name: string): { module: string; exported: string } | undefined {
  const parsed = parseExportName(name);
  return parsed?.module ? { module: parsed.module, exported: parsed.name } : undefined;
}

/** A CommonJS module is its own default export when required, and is under `default` when imported. */
function exportIn(namespace: Record<string, unknown>, name: string): unknown {
  return (
    namespace[name] ??
    (name === 'default' && typeof namespace === 'function' ? namespace : Object(namespace.default)[name])
  );
}
