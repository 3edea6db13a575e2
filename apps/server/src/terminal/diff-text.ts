import {
  type ChainDiff,
  type Consequence,
  countChanges,
  DIFF_SECTIONS,
  describeChainChange,
  describeConsequence,
  diffCaveats,
  type FieldDiff,
  type GraphDiff,
  isBreaking,
  type LayerDiff,
  priorityText,
  type ServiceDiff,
  shortenField,
  sideNames,
  summarizeDiff,
} from '@di-explorer/core/graph';
import { indent, section, table } from './layout.ts';
import { paint } from './style.ts';

const MARKS = { added: ['+', 'green'], removed: ['-', 'red'], moved: ['↕', 'yellow'] } as const;
const MAX_TEXT_LENGTH = 400;
/** A longer pair of texts goes on two lines. */
const ONE_LINE_LENGTH = 90;

export function diffLines(diff: GraphDiff): string[] {
  const [before, after] = sideNames(diff);
  const chains = diff.chains.flatMap((chain, place) => [...(place > 0 ? [''] : []), ...chainLines(chain)]);
  const withheld =
    diff.values === 'withheld' ? ` ${paint('Literal values are withheld and not compared.', 'dim')}` : '';
  return [
    `${paint(before, 'bold')} → ${paint(after, 'bold')}`,
    ...diffCaveats(diff).map((caveat) => paint(caveat, 'yellow')),
    ...section('Consequences', (diff.consequences ?? []).map(consequenceLine)),
    ...section('Decoration chains', chains, 'the first layer runs first'),
    ...section(
      'Listeners',
      (diff.events ?? []).flatMap(({ name, fields }) => [paint(name, 'cyan'), ...indent(fields.flatMap(fieldLines))]),
    ),
    ...DIFF_SECTIONS.flatMap(({ list, title }) =>
      section(
        title,
        list === 'added' || list === 'removed'
          ? table(
              diff[list].map((service) => presenceRow(service, list)),
              64,
            )
          : diff[list].flatMap(({ id, fields }) => [paint(id, 'cyan'), ...indent(fields.flatMap(fieldLines))]),
      ),
    ),
    ...section(
      'Parameters',
      diff.parameters.flatMap(({ name, ...sides }) => fieldLines({ field: name, ...sides })),
    ),
    '',
    `${paint(`${summarizeDiff(diff)}.`, 'bold', ...(countChanges(diff) === 0 ? (['green'] as const) : []))}${withheld}`,
  ];
}

function consequenceLine(consequence: Consequence): string {
  const sentence = describeConsequence(consequence, (text) => text);
  return isBreaking(consequence) ? paint(sentence, 'red') : paint(sentence);
}

function chainLines(chain: ChainDiff): string[] {
  const cells = (layer: LayerDiff | undefined): string[] => {
    if (!layer) return ['', ''];
    const [mark, style] = layer.change ? MARKS[layer.change] : [' '];
    return [
      style ? paint(`${mark} ${layer.id}`, style) : paint(`${mark} ${layer.id}`),
      paint(priorityText(layer), 'dim'),
    ];
  };
  const bar = paint('│', 'dim');
  const rows = Array.from({ length: Math.max(chain.before.length, chain.after.length) }, (_, place) => [
    paint(String(place + 1).padStart(2), 'dim'),
    ...cells(chain.before[place]),
    bar,
    ...cells(chain.after[place]),
  ]);
  const heading = ['', paint('  before', 'dim'), '', bar, paint('  after', 'dim')];
  return [`${paint(chain.id, 'cyan')}  ${describeChainChange(chain)}`, ...table([heading, ...rows], MAX_TEXT_LENGTH)];
}

function presenceRow({ id, kind, is }: ServiceDiff, change: 'added' | 'removed'): string[] {
  const [mark, style] = MARKS[change];
  const what = is === undefined || is === id ? '' : kind === 'alias' ? `alias of ${is}` : is;
  return [paint(`${mark} ${id}`, style), paint(what, 'dim')];
}

function fieldLines(change: FieldDiff): string[] {
  const { field, before, after } = shortenField(change);
  const cut = (text: string): string => (text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text);
  if (before === undefined) return [`${paint(`+ ${field}:`, 'green')} ${paint(cut(after ?? ''))}`];
  if (after === undefined) return [`${paint(`- ${field}:`, 'red')} ${paint(cut(before))}`];
  const [label, was, is] = [paint(`~ ${field}:`, 'yellow'), paint(cut(before), 'red'), paint(cut(after), 'green')];
  if (before.length + after.length <= ONE_LINE_LENGTH) return [`${label} ${was} → ${is}`];
  return [label, `      ${was}`, `    → ${is}`];
}
