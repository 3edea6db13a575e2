import type { CodeFacts, GraphNode } from '../../graph/types.ts';
import { groupBy } from '../../model/group-by.ts';
import type { Source } from '../../model/origin.ts';
import type { Sources } from '../methods/layer-handling.ts';
import type { CodeFile } from './code-files.ts';
import type { FileMentions } from './file-uses.ts';
import { phpMentions } from './scan-php.ts';
import { typescriptMentions } from './scan-typescript.ts';

export interface Mention {
  name: string;
  source: Source;
}

const SCANS = { php: phpMentions, typescript: typescriptMentions, text: wordsIn };
const KEPT_PLACES = 3;

/** The classes, and the other words, that the project's own files name. It pauses at each file. */
export function* findMentions(
  { classes, files }: Sources,
  code: readonly CodeFile[],
): Generator<void, Record<keyof FileMentions, Mention[]>> {
  const found: Record<keyof FileMentions, Mention[]> = { classes: [], strings: [] };
  for (const { path, file, language } of code.filter(({ provider }) => provider === 'app')) {
    yield;
    const mentions = files.facts(path, SCANS[language]);
    for (const [written, line] of mentions?.classes ?? []) {
      found.classes.push({
        name: classes.reader?.canonicalName?.(written, { file }) ?? written,
        source: { file, line },
      });
    }
    // A route names a controller as 'id::method' or 'id:method'.
    for (const [text, line] of mentions?.strings ?? [])
      found.strings.push({ name: text.replace(/^[@\\]+|:.*/g, ''), source: { file, line } });
  }
  return found;
}

/** Where services are named outside their own class and the files that declare services. */
export function mentionsOf(
  services: readonly { node: GraphNode; names: string[] }[],
  mentions: readonly Mention[],
  declaresServices: (file: string) => boolean,
): CodeFacts['mentions'] {
  const byName = groupBy(mentions, ({ name }) => name);
  return services.flatMap(({ node, names }) => {
    // A kernel or an extension declares some things, and is still code that may use others.
    const isConfig = (file: string): boolean =>
      declaresServices(file) && (!file.endsWith('.php') || file === node.source?.file);
    const sources = [...new Set(names)]
      .flatMap((name) => byName.get(name) ?? [])
      .map(({ source }) => source)
      .filter((source) => source.file !== node.classSource?.file && !isConfig(source.file));
    return sources.length > 0 ? { id: node.id, sources: sources.slice(0, KEPT_PLACES) } : [];
  });
}

/** The words of config or a template that could be an id. A comment names nothing. */
function wordsIn(text: string): FileMentions {
  const strings = new Map<string, number>();
  for (const [at, line] of text.split('\n').entries()) {
    for (const [word] of line.replace(/^\s*#.*/, '').matchAll(/[A-Za-z_][\w.\\-]*\w/g)) {
      const name = word.replaceAll('\\\\', '\\');
      if (!strings.has(name)) strings.set(name, at + 1);
    }
  }
  return { classes: [], strings: [...strings] };
}
