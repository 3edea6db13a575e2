import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import type { Scalar } from '../../model/value.ts';
import { type Parsed, syntaxError } from '../syntax.ts';
import { type ConfigNode, type MapEntry, type MapNode, mapNode } from '../tree.ts';
import { typedText } from '../typed-text.ts';

const ASSIGNMENT = /^([^=[\]]+)(?:\[([^\]]*)\]\s*)?=\s*(.*)$/;

/** An INI file holds parameters only: in `[parameters]`, and in `[parameters@env]` for one environment. */
export function parseIni(file: string, text: string): Parsed {
  const problems: Diagnostic[] = [];
  const root = mapNode({}, { file, line: 1, column: 1 });
  let section: Map<string, MapEntry> | undefined;
  let parameters: MapNode | undefined;

  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith(';') || line.startsWith('#')) continue;
    const source = { file, line: index + 1, column: raw.search(/\S/) + 1 };
    const header = /^\[([^\]]*)\]\s*(?:;.*)?$/.exec(line)?.[1];
    const [, name, subkey, value] = ASSIGNMENT.exec(line) ?? [];
    const key = name?.trimEnd();
    if (header !== undefined) {
      [section, parameters] = [new Map(), openSection(root, header, source)];
    } else if (key === undefined || value === undefined) {
      problems.push(syntaxError(source, 'The line is neither a section nor an assignment.', 'Write "name = value".'));
    } else if (section && parameters) {
      const node: ConfigNode = { kind: 'value', value: iniValue(value), source };
      const entry = section.get(key) ?? { key, value: node, source };
      if (!section.has(key)) parameters.entries.push(entry);
      section.set(key, entry);
      entry.value = subkey === undefined ? node : appended(entry.value, subkey, node);
    }
  }
  return { root, problems };
}

function openSection(root: MapNode, name: string, source: Source): MapNode | undefined {
  const match = /^parameters(?:@(.+))?$/.exec(name);
  if (!match) return undefined;
  const parameters = mapNode({}, source);
  if (match[1] === undefined) root.entries.push({ key: 'parameters', value: parameters, source });
  else root.entries.push({ key: `when@${match[1]}`, value: mapNode({ parameters }, source), source });
  return parameters;
}

/** `name[] = x` and `name[key] = x` build an array. */
function appended(current: ConfigNode, key: string, value: ConfigNode): MapNode {
  const array = current.kind === 'map' ? current : mapNode({}, value.source);
  array.entries.push({ key: key === '' ? String(array.entries.length) : key, value, source: value.source });
  return array;
}

/** PHP takes off double quotes before Symfony gives the value a type, so only single quotes keep "12" a text. */
function iniValue(raw: string): Scalar {
  const text =
    (/^"((?:[^"\\]|\\.)*)"\s*(?:;.*)?$/.exec(raw) ?? /^('[^']*')\s*(?:;.*)?$/.exec(raw))?.[1] ??
    raw.replace(/;.*/, '').trimEnd();
  if (/^'.*'$/.test(text)) return text.slice(1, -1);
  if (/^(?:yes|on)$/i.test(text)) return true;
  if (/^(?:no|off|none)$/i.test(text)) return false;
  return typedText(text);
}
