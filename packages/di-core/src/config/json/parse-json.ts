import { type MemberNode, parse, type ValueNode } from '@humanwhocodes/momoa';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { LimitExceeded, type Parsed, syntaxError } from '../syntax.ts';
import type { ConfigNode, MapEntry } from '../tree.ts';

/** Takes comments and trailing commas, as `tsconfig.json` does. `{"!tag": value}` stands for YAML's `!tag value`. */
export function parseJson(file: string, text: string): Parsed {
  if (text.split('\n').every((line) => /^\s*(?:$|\/\/)/.test(line))) return { problems: [] };
  const parsed: Parsed = { problems: [] };
  const sourceOf = ({ loc }: ValueNode | MemberNode): Source => ({
    file,
    line: loc.start.line,
    column: loc.start.column,
  });
  const tooDeep = (source: Source): LimitExceeded =>
    new LimitExceeded(source, `The file nests more than ${LIMITS.nesting} levels deep.`);

  const convert = (node: ValueNode, depth: number): ConfigNode => {
    const source = sourceOf(node);
    if (depth > LIMITS.nesting) throw tooDeep(source);
    if (node.type === 'Array')
      return { kind: 'list', items: node.elements.map(({ value }) => convert(value, depth + 1)), source };
    if (node.type !== 'Object') return { kind: 'scalar', value: 'value' in node ? node.value : null, source };
    const entries = new Map<string, MapEntry>();
    for (const member of node.members) {
      const key = member.name.type === 'String' ? member.name.value : member.name.name;
      const line = entries.get(key)?.source.line;
      if (line)
        parsed.problems.push(
          syntaxError(sourceOf(member), `The key "${key}" is a duplicate of line ${line}.`, 'Keep one.'),
        );
      entries.set(key, { key, value: convert(member.value, depth + 1), source: sourceOf(member) });
    }
    if (depth === 0) entries.delete('$schema');
    const [only] = entries.size === 1 ? entries.values() : [];
    if (only?.key.startsWith('!')) return { kind: 'tagged', tag: only.key.slice(1), value: only.value, source };
    return { kind: 'map', entries: [...entries.values()], source };
  };

  try {
    parsed.root = convert(parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body, 0);
  } catch (thrown) {
    const error = thrown instanceof RangeError ? tooDeep({ file, line: 1 }) : thrown;
    const { line = 1, column, message } = error as Error & { line?: number; column?: number };
    const problem = syntaxError(
      { file, line, column },
      `The JSON does not parse: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
    );
    parsed.problems.push(error instanceof LimitExceeded ? error.diagnostic : problem);
  }
  return parsed;
}
