import type { LoadContext } from '../config/context.ts';
import type { Graph } from '../graph/types.ts';
import type { Staleness } from '../model/definition.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Source } from '../model/origin.ts';
import { plural } from '../model/plural.ts';
import { laterEdits } from './doubts.ts';
import type { Differences } from './merge-sources.ts';

type DumpState = NonNullable<Graph['project']['dump']>;

/** One note for each difference between the sources and the dump, and one warning for all. Gives the dump's state. */
export function reportStaleness(
  { builder, files }: LoadContext,
  { parameters, bundles, hasUnreadConfig, doubts }: Differences,
  dump: DumpState,
): DumpState {
  const { file = '', command } = dump;
  const notes: Diagnostic[] = [];
  const note = (message: string, source: Source | undefined, ids?: string[]): void => {
    notes.push({ severity: 'info', code: 'stale-dump', message, ids, source });
  };
  for (const [id, { stale, declaredId, source }] of builder.definitions)
    if (stale) note(describe(declaredId ?? id, stale), source, [id]);
  for (const [id, { stale, declaredId, origin }] of builder.aliases)
    if (stale) note(describe(declaredId ?? id, stale), origin.source, [id]);
  for (const name of parameters) {
    note(`The dump does not have this value of the parameter "${name}".`, builder.parameters.get(name)?.origin.source);
  }
  for (const { message } of bundles) note(message, undefined);
  const signs = [...doubts, ...laterEdits(files, file)];
  const hint = `The dump may be out of date. To be sure, run "${command}".`;
  for (const sign of signs) builder.report({ severity: 'info', code: 'stale-dump', hint, ...sign });
  if (notes.length === 0)
    return { ...dump, status: hasUnreadConfig ? 'stale' : signs.length > 0 ? 'doubtful' : 'fresh' };
  for (const diagnostic of notes) builder.report(diagnostic);
  builder.report({
    severity: 'warning',
    code: 'stale-dump',
    message: `The debug dump is out of date: the sources differ from it in ${plural(notes.length, 'place')}.`,
    hint: `The graph shows what the sources say. To see what bundles make of that, run "${command}".`,
    source: { file, line: 1 },
  });
  return { ...dump, status: 'stale' };
}

function describe(name: string, { change, fields = [] }: Staleness): string {
  if (change === 'added') return `The dump does not have "${name}" yet.`;
  return change === 'removed'
    ? `The dump still has "${name}", but the sources do not.`
    : `"${name}" differs from the dump in: ${fields.join(', ')}.`;
}
