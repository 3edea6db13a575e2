import { printable } from '../export/escape.ts';
import { describeConsequence } from './consequence-wording.ts';
import type { ChainDiff, FieldDiff, GraphDiff, LayerDiff, ServiceDiff } from './types.ts';
import {
  countChanges,
  DIFF_SECTIONS,
  describeChainChange,
  diffCaveats,
  priorityText,
  shortenField,
  sideNames,
  summarizeDiff,
} from './wording.ts';

/** GitHub takes comments of up to 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_TEXT_LENGTH = 400;
/** A longer list is folded. */
const OPEN_ENTRIES = 12;

/** For a comment on a pull request. */
export function diffMarkdown(diff: GraphDiff): string {
  const [before, after] = sideNames(diff);
  const head = [
    '## Container diff',
    `${code(before)} → ${code(after)}: ${countChanges(diff) > 0 ? `**${summarizeDiff(diff)}**` : 'no changes'}.`,
    ...diffCaveats(diff).map((caveat) => `> ${caveat}`),
  ];
  const sections: [string, string[]][] = [
    ['Consequences', (diff.consequences ?? []).map((it) => `- ${describeConsequence(it, code)}`)],
    ['Decoration chains', diff.chains.map(chainTable)],
    ['Listeners', (diff.events ?? []).map(({ name, fields }) => serviceItem({ id: name, fields }))],
    ...DIFF_SECTIONS.map(({ list, title }): [string, string[]] => [title, diff[list].map(serviceItem)]),
    ['Parameters', diff.parameters.map(({ name, ...sides }) => `- ${fieldText({ field: name, ...sides })}`)],
  ];

  let room = MAX_LENGTH;
  const body = sections.flatMap(([title, entries], place) => {
    if (entries.length === 0) return [];
    // Each section leaves a quarter of the room to those after it.
    const floor = sections.slice(place + 1).some(([, later]) => later.length > 0) ? room / 4 : 0;
    const shown: string[] = [];
    for (const entry of entries) {
      if (room - entry.length < floor) break;
      room -= entry.length + 1;
      shown.push(entry);
    }
    if (shown.length < entries.length) shown.push(`- … and ${entries.length - shown.length} more`);
    const list = shown.join('\n').trimEnd();
    const isFolded = place > 1 && entries.length > OPEN_ENTRIES;
    return [
      `### ${title} (${entries.length})`,
      isFolded ? `<details><summary>Show</summary>\n\n${list}\n\n</details>` : list,
    ];
  });
  const foot = diff.values === 'withheld' ? ['<sub>Literal values are withheld and not compared.</sub>'] : [];
  return `${[...head, ...body, ...foot].join('\n\n')}\n`;
}

function chainTable(chain: ChainDiff): string {
  const cell = (layer: LayerDiff | undefined): string => {
    if (!layer) return '';
    // A table is split at its bars before code spans are read.
    const id = code(layer.id).replace(/(\\*)\|/g, '$1$1\\|');
    return `${id} (${priorityText(layer)})${layer.change ? ` **${layer.change}**` : ''}`;
  };
  const rows = Array.from(
    { length: Math.max(chain.before.length, chain.after.length) },
    (_, place) => `| ${place + 1} | ${cell(chain.before[place])} | ${cell(chain.after[place])} |`,
  );
  const heading = `Chain ${code(chain.id)}: ${describeChainChange(chain)}`;
  return [heading, '', '| Runs | Before | After |', '|--:|---|---|', ...rows, ''].join('\n');
}

function serviceItem({ id, kind, is, fields }: Pick<ServiceDiff, 'id' | 'fields'> & Partial<ServiceDiff>): string {
  if (fields.length === 0) {
    return `- ${code(id)}${is === undefined || is === id ? '' : ` (${kind === 'alias' ? 'alias of ' : ''}${code(is)})`}`;
  }
  return [`- ${code(id)}`, ...fields.map((field) => `  - ${fieldText(field)}`)].join('\n');
}

function fieldText(change: FieldDiff): string {
  const { field, before, after } = shortenField(change);
  if (before === undefined) return `${code(field)} added: ${code(after ?? '')}`;
  return after === undefined
    ? `${code(field)} removed: ${code(before)}`
    : `${code(field)}: ${code(before)} → ${code(after)}`;
}

/** A code span, in which Markdown, HTML and @mentions mean nothing. Its fence is longer than any run inside. */
function code(whole: string): string {
  const text = printable(whole.length > MAX_TEXT_LENGTH ? `${whole.slice(0, MAX_TEXT_LENGTH)}…` : whole);
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}
