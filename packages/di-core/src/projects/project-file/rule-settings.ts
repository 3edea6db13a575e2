import type { RuleSetting } from '../../analysis/levels.ts';
import { scalarOf } from '../../config/tree.ts';
import { DIAGNOSTIC_CODES } from '../../model/diagnostic-codes.ts';
import { didYouMean } from '../../model/suggest.ts';
import { described, listOf, record, type Shape, text } from './shapes.ts';

const LEVELS = ['error', 'warning', 'info', 'off'] as const;

const level: Shape<(typeof LEVELS)[number]> = {
  schema: { enum: LEVELS },
  read(node, name, reject) {
    const written = scalarOf(node);
    const hint = didYouMean(String(written), LEVELS) ?? `The levels are ${LEVELS.join(', ')}.`;
    return LEVELS.find((it) => it === written) ?? reject(node.source, `"${name}" takes a level here.`, hint);
  },
};

const longForm = record({ level, ignore: described('Ids, files or folders. * stands for any text.', listOf(text)) });

/** A level alone, or a map with a level and what to ignore. */
const setting: Shape<RuleSetting> = {
  schema: { anyOf: [level.schema, longForm.schema] },
  read(node, name, reject) {
    if (node.kind !== 'map') return { level: level.read(node, name, reject), ignore: [] };
    const read = longForm.read(node, name, reject);
    return { level: read?.level, ignore: read?.ignore?.map(({ value }) => value) ?? [] };
  },
};

export const ruleSettings = record(
  Object.fromEntries(Object.entries(DIAGNOSTIC_CODES).map(([code, summary]) => [code, described(summary, setting)])),
);
