import type { GraphIndex } from '../../graph/graph-index.ts';
import type { CodeFacts, CodeUse } from '../../graph/types.ts';
import { groupBy } from '../../model/group-by.ts';
import { placeholdersIn } from '../../model/placeholders.ts';
import type { Sources } from '../methods/layer-handling.ts';
import { type CodeFile, isServiceFile } from './code-files.ts';
import { type FileUses, noUses, type WrittenName } from './file-uses.ts';
import { phpUses } from './scan-php.ts';
import { typescriptUses } from './scan-typescript.ts';

type Found = Pick<CodeFacts, 'uses' | 'computedFetches' | 'dispatches'>;

/** Where code fetches one of the graph's ids or parameters, or dispatches one of its events. It pauses at each file. */
export function* findUses(
  { classes, files }: Sources,
  index: GraphIndex,
  code: readonly CodeFile[],
): Generator<void, Found> {
  const scanned: (CodeFile & FileUses)[] = [];
  for (const it of code.filter(({ language }) => language !== 'text')) {
    yield;
    scanned.push({ ...it, ...(files.facts(it.path, it.language === 'php' ? phpUses : typescriptUses) ?? noUses()) });
  }
  const parameters = new Set(index.graph.parameters.map(({ name }) => name));
  const events = new Set(index.graph.events?.map(({ name }) => name));

  function nameOf(written: WrittenName | undefined, file: string): string | undefined {
    const value = typeof written === 'object' ? classes.reader?.constant(written.constant) : written;
    if (typeof value !== 'string') return undefined;
    return value.includes('#') ? (classes.reader?.canonicalName?.(value, { file }) ?? value) : value.replace(/^\\/, '');
  }

  const declaresServices = isServiceFile(index.graph);
  const found: Found = { uses: [], computedFetches: [], dispatches: [] };
  for (const { file, provider, fetches, dispatches } of scanned) {
    yield;
    for (const { line, isCertain, name: written, ...fetch } of fetches) {
      const name = nameOf(written, file);
      const source = { file, line };
      if (name === undefined && isCertain && provider === 'app' && fetch.kind === 'service')
        found.computedFetches.push(source);
      if (name !== undefined && (fetch.kind === 'service' ? index.nodes : parameters).has(name))
        found.uses.push({ ...fetch, name, provider, source });
    }
    for (const { name, line } of dispatches) {
      const event = nameOf(name, file);
      if (event !== undefined && events.has(event)) found.dispatches.push({ event, source: { file, line } });
    }
  }
  const inConfig = code
    .filter(({ language, file }) => language === 'text' && !declaresServices(file))
    .flatMap(({ path, file, provider }) =>
      (files.facts(path, placeholdersByLine) ?? [])
        .filter(([name]) => parameters.has(name))
        .map(
          ([name, line]): CodeUse => ({
            kind: 'parameter',
            name,
            form: 'placeholder',
            provider,
            source: { file, line },
          }),
        ),
    );
  return { ...found, uses: [...found.uses, ...throughShortcuts(scanned, found.uses), ...inConfig] };
}

/** `\Drupal::cache()` uses what that method fetches. */
function throughShortcuts(scanned: readonly (CodeFile & FileUses)[], direct: readonly CodeUse[]): CodeUse[] {
  const byMethod = groupBy(direct, (use) => `${use.class}::${use.function}`);
  return scanned.flatMap(({ file, provider, shortcuts }) =>
    shortcuts.flatMap(({ owner, method, line, ...within }) =>
      (byMethod.get(`${owner}::${method}`) ?? []).map(({ kind, name, optional }): CodeUse => {
        return { kind, name, form: `${owner}::${method}()`, ...within, optional, provider, source: { file, line } };
      }),
    ),
  );
}

function placeholdersByLine(text: string): [name: string, line: number][] {
  return text
    .split('\n')
    .flatMap((line, at) => placeholdersIn(line.replace(/^\s*#.*/, '')).map((name): [string, number] => [name, at + 1]));
}
