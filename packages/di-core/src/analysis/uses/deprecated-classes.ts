import { resolve } from 'node:path';
import { shortClassName } from '../../graph/explain/names.ts';
import type { CodeFacts, Graph } from '../../graph/types.ts';
import { groupBy } from '../../model/group-by.ts';
import type { Sources } from '../methods/layer-handling.ts';
import type { Mention } from './find-mentions.ts';

const DOCUMENTED_CLASS =
  /\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s*(?:(?:#\[|@)[^\n]*\s*)*(?:(?:abstract|final|readonly|export|default|declare)\s+)*(?:class|interface|trait|enum)\s+(\w+)/g;

/** The classes marked `@deprecated` that the project's own code or services name. It pauses at each class. */
export function* findDeprecatedClasses(
  { classes, files }: Sources,
  { nodes }: Graph,
  inCode: readonly Mention[],
): Generator<void, CodeFacts['deprecatedClasses']> {
  const inConfig = nodes.flatMap(({ class: name, provider, source, discovered, deprecated }) =>
    name && provider === 'app' && source && !discovered && !deprecated ? { name, source } : [],
  );
  const found: CodeFacts['deprecatedClasses'] = [];
  for (const [name, mentions] of groupBy([...inConfig, ...inCode], ({ name }) => name)) {
    yield;
    const source = classes.find(name)?.source;
    const declared = source && files.facts(resolve(files.root, source.file), deprecationsIn);
    const message = declared?.find(([className]) => className === shortClassName(name))?.[1];
    if (!source || message === undefined) continue;
    found.push({ name, message, source, usedAt: mentions.map((mention) => mention.source) });
  }
  return found;
}

/** The classes that a PHP or TypeScript file declares with `@deprecated`, each with the rest of that paragraph. */
function deprecationsIn(text: string): [className: string, message: string][] {
  if (!text.includes('@deprecated')) return [];
  return [...text.matchAll(DOCUMENTED_CLASS)].flatMap(([, comment = '', name = '']): [string, string][] => {
    const paragraphs = comment.replace(/^[ \t]*\* ?/gm, '').split(/\n\s*\n|\n\s*(?=@)/);
    const message = paragraphs.map((it) => it.trim()).find((it) => it.startsWith('@deprecated'));
    return message === undefined ? [] : [[name, message.slice('@deprecated'.length).replace(/\s+/g, ' ').trim()]];
  });
}
