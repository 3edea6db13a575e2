import { type CodeUse, declaredName, type ExplainedChain, type GraphIndex } from '@di-explorer/core/graph';
import {
  type Affected,
  type Cleanup,
  codeUserName,
  describeHandling,
  type Impact,
  type MethodRow,
  plural,
  reachOf,
} from '@di-explorer/core/views';
import { indent, section, table } from './layout.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';

/** Longer lists are cut, since `--format json` has them whole. */
const SHOWN = 25;
const ID_WIDTH = 64;

function cut(rows: string[][]): string[] {
  const rest = rows.length - SHOWN;
  return [...table(rows.slice(0, SHOWN), ID_WIDTH), ...(rest > 0 ? [paint(`… and ${rest} more`, 'dim')] : [])];
}

export function methodSection({ layers }: ExplainedChain, rows: readonly MethodRow[]): string[] {
  const lines = rows.flatMap((row) => {
    const cells = row.layers
      .slice(0, -1)
      .map((handling, place) => ({ handling, place, ...describeHandling(handling) }));
    const acting = cells.filter(({ handling, place }) => handling.does !== 'passes' && place < reachOf(row));
    const name = paint(`${row.name}()`, 'magenta');
    if (acting.length === 0) return [`${name}  ${paint('every layer passes it on untouched', 'dim')}`];
    const details = acting.map(({ handling, place, text, effect }) => [
      String(place + 1).padStart(2),
      paint(layers[place]?.name ?? '', 'cyan'),
      effect === 'stops' || effect === 'may-stop' ? paint(text, 'yellow') : paint(text),
      paintPlace(handling.source),
    ]);
    return [name, ...indent(table(details, ID_WIDTH))];
  });
  return section('Methods through the chain', lines, 'a layer that is not named passes it on, or is never reached');
}

export function codeUseSection(uses: readonly CodeUse[]): string[] {
  const rows = uses.map((use) => [paint(codeUserName(use), 'cyan'), paint(use.form), paintPlace(use.source)]);
  return section('Fetched in code', cut(rows), plural(uses.length, 'place'));
}

export function impactSections(index: GraphIndex, { fails, loses, failsInCode }: Impact): string[] {
  const rowOf = ({ id, role, through }: Affected): string[] => [
    paint(declaredName(index, id), 'cyan'),
    paint(role ?? '', 'yellow'),
    paint(`needs ${declaredName(index, through)}`, 'dim'),
  ];
  const entriesFirst = fails.toSorted((a, b) => Number(!a.role) - Number(!b.role));
  const inCode =
    failsInCode.length > 0 ? [`The fetch would throw in ${plural(failsInCode.length, 'place')} in code.`] : [];
  return [
    ...section('Would fail without it', [...cut(entriesFirst.map(rowOf)), ...inCode], plural(fails.length, 'service')),
    ...section('Would only lose it', cut(loses.map(rowOf)), 'optional, or one of a collection'),
  ];
}

export function cleanupLines(index: GraphIndex, { unused, deprecated, doubts }: Cleanup): string[] {
  const rowsOf = (isNamed: boolean): string[] =>
    table(
      unused
        .filter(({ namedAt }) => namedAt.length > 0 === isNamed)
        .map((service) => {
          const users = service.usedBy.map((user) => declaredName(index, user)).join(', ');
          const marks = [service.public && 'public', users && `used only by ${users}`].filter(Boolean).join(', ');
          return [
            paint(declaredName(index, service.id), 'cyan'),
            paint(marks),
            paintPlace(service.namedAt[0] ?? service.source),
          ];
        }),
      ID_WIDTH,
    );
  const deprecations = deprecated.flatMap(({ kind, name, message, usedAt }) => [
    `${paint(name, 'cyan')}  ${paint(kind, 'dim')}  ${paint(message)}`,
    ...indent(
      table(
        usedAt.map(({ service, source }) => [paint(service ?? ''), paintPlace(source)]),
        ID_WIDTH,
      ),
    ),
  ]);
  const unnamed = unused.filter(({ namedAt }) => namedAt.length === 0).length;
  const summary = `Found ${plural(unnamed, 'unused service')} and ${plural(deprecated.length, 'deprecation')} in use.`;
  return [
    paint(summary, 'bold'),
    ...section('Nothing is seen to use', rowsOf(false)),
    ...section('Not injected or fetched, but named', rowsOf(true), 'the class or the id may still be needed'),
    ...section('Deprecated, and still used', deprecations),
    ...section('Not certain', doubts.map(paintPhrase)),
  ];
}
