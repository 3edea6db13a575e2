import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { declaredAt, type Fact, type Origin, type Source } from '../model/origin.ts';

const FRAME = /^\s*at (?:.*? \()?(?:async )?(.+?):(\d+):(\d+)\)?$/;
const OWN_FILE = /[\\/](?:di-core|@di-explorer[\\/]core)[\\/](?:src[\\/]builder|dist)[\\/](?!.*\.test\.)/;

/**
 * The line of the user's code that is calling the builder, relative to the working directory.
 * Formatting a stack is slow and few lines are ever shown, so that waits until one is read.
 */
export function callSite(): Source {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 8;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return new CallSite(error);
}

export function here(): Origin {
  return declaredAt(callSite());
}

export function fact<T>(value: T): Fact<T> {
  return { value, origin: here() };
}

class CallSite implements Source {
  readonly #error: Error;
  #source?: Source;

  constructor(error: Error) {
    this.#error = error;
  }

  get file(): string {
    return this.toJSON().file;
  }

  get line(): number {
    return this.toJSON().line;
  }

  get column(): number | undefined {
    return this.toJSON().column;
  }

  toJSON(): Source {
    this.#source ??= firstOutsideFrame(String(this.#error.stack));
    return this.#source;
  }
}

function firstOutsideFrame(stack: string): Source {
  const frames = stack.split('\n').flatMap((frame) => {
    const [, place = '', line, column] = FRAME.exec(frame) ?? [];
    const path = place.startsWith('file://') ? fileURLToPath(place) : place;
    return isAbsolute(path) ? { path, line: Number(line), column: Number(column) } : [];
  });
  const { path, ...position } = frames.find((frame) => !OWN_FILE.test(frame.path)) ?? { path: undefined, line: 1 };
  return { file: path ? relative(process.cwd(), path).replaceAll(sep, '/') : '(code)', ...position };
}
