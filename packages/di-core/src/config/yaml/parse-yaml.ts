import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type Scalar, type YAMLMap } from 'yaml';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import * as values from '../../model/value.ts';
import { isBefore, type SymfonyVersion } from '../../model/version.ts';
import { LimitExceeded, occursMoreOften, type Parsed, syntaxError } from '../syntax.ts';
import { createLocator } from '../text-positions.ts';
import { type ConfigNode, isNull, type MapEntry } from '../tree.ts';
import { describeErrors, describeRemarks } from './errors.ts';
import { toStandardYaml } from './leniency.ts';
import { plainScalar } from './scalars.ts';

const STANDARD_TAG = 'tag:yaml.org,2002:';
/** A long text counts as several values, since an alias repeats all of it. */
const CHARACTERS_A_VALUE = 30;

/** Parses YAML, and so JSON, as Symfony's own parser reads it. */
export function parseYaml(file: string, original: string, version?: SymfonyVersion): Parsed {
  if (occursMoreOften(/[\n,[{]/g, original, LIMITS.yamlValues)) {
    const message = `The file has more than ${LIMITS.yamlValues} lines and values.`;
    return { problems: [new LimitExceeded({ file, line: 1 }, message).diagnostic] };
  }
  // A tag cannot hold the backslashes of `!php/const:NAME`, the spelling of Symfony 3.2.
  const written = original.replaceAll('!php/const:', '!php/const ');
  const { text, ...remarks } = toStandardYaml(written, version);
  const locate = createLocator(file, text);
  // Scalars and duplicate keys are left to us: the library's rules differ, and its key check is quadratic.
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, resolveKnownTags: false };
  try {
    const document = parseDocument(text, options);
    const problems = describeErrors(document.errors, text, locate, version);
    problems.push(...describeRemarks(remarks, problems.length > 0, createLocator(file, written), version));
    return { root: new TreeMaker(locate, version, problems).convert(document.contents, locate(0), 0), problems };
  } catch (error) {
    if (error instanceof LimitExceeded) return { problems: [error.diagnostic] };
    if (error instanceof RangeError) return { problems: [tooDeep(locate(0)).diagnostic] };
    throw error;
  }
}

function tooDeep(source: Source): LimitExceeded {
  return new LimitExceeded(source, `The file nests more than ${LIMITS.nesting} levels deep.`);
}

class TreeMaker {
  readonly #locate: (offset: number) => Source;
  readonly #version: SymfonyVersion | undefined;
  readonly #problems: Diagnostic[];
  readonly #anchors = new Map<string, { node: ConfigNode; size: number; height: number }>();
  /** Nodes made so far, an alias counting as all that it stands for. */
  #size = 0;
  #expanded = 0;
  #deepest = 0;

  constructor(locate: (offset: number) => Source, version: SymfonyVersion | undefined, problems: Diagnostic[]) {
    this.#locate = locate;
    this.#version = version;
    this.#problems = problems;
  }

  convert(node: ParsedNode | null, fallback: Source, depth: number): ConfigNode {
    if (!node) return { kind: 'scalar', value: null, source: fallback };
    const source = this.#locate(node.range[0]);
    if (depth > LIMITS.nesting) throw tooDeep(source);
    if (isAlias(node)) return this.#expand(node.source, source, depth);

    const [sizeBefore, deepestBefore] = [this.#size++, this.#deepest];
    this.#deepest = depth;
    let converted = this.#content(node, source, depth);
    if (node.tag && node.tag !== '!' && !node.tag.startsWith(STANDARD_TAG)) {
      converted = { kind: 'tagged', tag: node.tag.slice(1), value: converted, source };
    }
    if (node.anchor) {
      this.#anchors.set(node.anchor, { node: converted, size: this.#size - sizeBefore, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return converted;
  }

  #content(node: ParsedNode, source: Source, depth: number): ConfigNode {
    if (isMap(node)) return { kind: 'map', entries: this.#entries(node, source, depth), source };
    if (isSeq(node)) {
      return { kind: 'list', items: node.items.map((item) => this.convert(item, source, depth + 1)), source };
    }
    const value = isScalar(node) ? this.#scalar(node) : null;
    return values.isScalar(value) ? { kind: 'scalar', value, source } : { kind: 'value', value, source };
  }

  #scalar(node: Scalar): values.Value {
    const text = String(node.value ?? '');
    this.#size += Math.floor(text.length / CHARACTERS_A_VALUE);
    if (node.tag === `${STANDARD_TAG}binary`) return Buffer.from(text, 'base64').toString();
    const isText =
      node.type !== 'PLAIN' ||
      (node.tag !== undefined && text === '') ||
      node.tag === `${STANDARD_TAG}str` ||
      node.tag === '!';
    return isText ? text : plainScalar(text, this.#version);
  }

  #expand(anchor: string, source: Source, depth: number): ConfigNode {
    const target = this.#anchors.get(anchor);
    if (!target) {
      this.#problems.push(syntaxError(source, `The anchor "&${anchor}" is not defined before this line.`));
      return { kind: 'scalar', value: null, source };
    }
    this.#size += target.size;
    this.#expanded += target.size;
    this.#deepest = Math.max(this.#deepest, depth + target.height);
    if (this.#deepest > LIMITS.nesting) throw tooDeep(source);
    if (this.#expanded > LIMITS.yamlAliasNodes) {
      throw new LimitExceeded(source, `The file's aliases expand to more than ${LIMITS.yamlAliasNodes} values.`);
    }
    return target.node;
  }

  #entries(map: YAMLMap.Parsed, fallback: Source, depth: number): MapEntry[] {
    const entries = new Map<string, MapEntry>();
    const written = new Map<string, MapEntry>();
    let hasMerged = false;
    for (const pair of map.items) {
      const source = pair.key ? this.#locate(pair.key.range[0]) : fallback;
      const value = this.convert(pair.value, source, depth + 1);
      if (!isScalar(pair.key)) {
        this.#problems.push(syntaxError(source, 'A key must be plain text.'));
      } else if (pair.key.value === '<<' && pair.key.type === 'PLAIN') {
        hasMerged = true;
        for (const entry of this.#merged(value)) if (!entries.has(entry.key)) entries.set(entry.key, entry);
      } else {
        const entry = { key: String(pair.key.value ?? ''), value, source, constant: pair.key.tag === '!php/const' };
        const earlier = written.get(entry.key);
        // After a merge, Symfony lets any key be written again.
        if (earlier && !hasMerged && !this.#mayReplace(earlier, entry)) continue;
        written.set(entry.key, entry);
        entries.set(entry.key, entry);
      }
    }
    return [...entries.values()];
  }

  #merged(value: ConfigNode): MapEntry[] {
    const maps = value.kind === 'list' ? value.items : [value];
    return maps.flatMap((map) => {
      if (map.kind === 'map') return map.entries;
      this.#problems.push(syntaxError(map.source, 'Only a map can be merged with "<<".'));
      return [];
    });
  }

  /** Before 4.0 Symfony kept the first of two equal keys; until 8.0 it overlooks one whose first value is null. */
  #mayReplace(earlier: MapEntry, { key, source }: MapEntry): boolean {
    const isOverlooked = isNull(earlier.value) && (!this.#version || isBefore(this.#version, 8));
    const severity = isOverlooked || isBefore(this.#version, 4) ? 'warning' : 'error';
    const problem = syntaxError(source, `Duplicate key "${key}".`, `It is also on line ${earlier.source.line}.`);
    this.#problems.push({ ...problem, severity });
    return isOverlooked;
  }
}
