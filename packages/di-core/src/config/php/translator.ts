import { sep } from 'node:path';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { unknownValue } from '../../model/value.ts';
import { LimitExceeded, type Run } from '../../php/frame.ts';
import { EnumCase, Maybe, PhpArray, type PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import type { ConfigNode, MapEntry } from '../tree.ts';
import { modelValueOf, Tagged } from './config-values.ts';
import { draftOf } from './draft.ts';

interface Manner {
  /** Strings have YAML's spellings, such as '@id'. Otherwise they are only text. */
  spellings?: boolean;
  /** Unknown values earn no warning. */
  quiet?: boolean;
}

/** Turns evaluated PHP values into the tree that the same config has in YAML. */
export class Translator {
  readonly #root: string;
  readonly #run: Run;
  readonly #warn: (cause: Unknown, source: Source) => void;

  constructor(root: string, run: Run, warn: (cause: Unknown, source: Source) => void) {
    this.#root = root;
    this.#run = run;
    this.#warn = warn;
  }

  translate(value: PhpValue, source: Source, manner: Manner = {}, depth = 0): ConfigNode {
    // Arrays that share their parts grow when they are written out.
    this.#run.spend(1);
    if (depth > LIMITS.nesting) throw new LimitExceeded(`it nests values more than ${LIMITS.nesting} deep`);
    if (value === null || typeof value !== 'object') {
      const scalar = typeof value === 'string' ? this.#portable(this.#run.charge(value)) : value;
      return { kind: manner.spellings ? 'scalar' : 'value', value: scalar, source };
    }
    if (value instanceof Maybe) return this.translate(value.value, source, manner, depth);
    if (value instanceof Unknown) {
      if (!manner.quiet) this.#warn(value, source);
      return { kind: 'value', value: unknownValue(value.reason), source };
    }
    if (!(value instanceof PhpArray)) return this.#object(value, source, manner, depth + 1);
    if (value.size > 0 && value.isList) {
      const items = value
        .values()
        .map((item, at) => this.translate(item, value.sourceAt(at) ?? source, manner, depth + 1));
      return { kind: 'list', items, source };
    }
    const entries: MapEntry[] = [];
    value.forEach((item, key) => {
      const at = value.sourceAt(key) ?? source;
      entries.push({ key: String(key), value: this.translate(item, at, manner, depth + 1), source: at });
    });
    return { kind: 'map', entries, source };
  }

  #object(object: PhpObject, source: Source, manner: Manner, depth: number): ConfigNode {
    const tagged = (tag: string, content: PhpValue, at: Source): ConfigNode => {
      return { kind: 'tagged', tag, value: this.translate(content, at, { quiet: manner.quiet }, depth), source: at };
    };
    const value = modelValueOf(object);
    if (value !== undefined) return { kind: 'value', value, source };
    if (object instanceof Tagged) return tagged(object.tag, object.content, source);
    if (object instanceof EnumCase) return { kind: 'value', value: { kind: 'enum', name: object.name }, source };
    const draft = draftOf(object);
    if (draft) return tagged('service', draft.fields, draft.source);
    return this.translate(new Unknown(`an instance of ${object.className} is not evaluated`), source, manner, depth);
  }

  /** A path built on `__DIR__` becomes relative, as `kernel.project_dir` is, so that graphs compare. */
  #portable(text: string): string {
    if (this.#root.length < 2 || !text.startsWith(this.#root)) return text;
    const rest = text.slice(this.#root.length);
    return rest === '' || rest[0] === '/' || rest[0] === sep ? `.${rest.replaceAll(sep, '/')}` : text;
  }
}
