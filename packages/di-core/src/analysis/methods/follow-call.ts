import type { Source } from '../../model/origin.ts';
import type { Code, MethodBody } from './body.ts';
import { changed, joined, type Paths, type Trace, worked } from './paths.ts';

/** A method as a layer has it. */
export interface FoundBody extends MethodBody {
  file: string;
  /** The class that `parent` means inside it. */
  parent?: string;
}

export interface LayerClass {
  name: string;
  /** `undefined` where the class has no such method, or its body cannot be read. */
  bodyOf(className: string, method: string): FoundBody | undefined;
  /** The properties that hold the inner service. A constructor or a setter adds to them. */
  holders: Set<string>;
}

/** What is known of a value. A number is the caller's argument at that position. */
export type Known = 'inner' | 'this' | 'parent' | 'result' | 'arguments' | 'name' | 'true' | 'false' | 'other' | number;

interface Frame {
  body: FoundBody;
  variables: Map<string, Known>;
  /** The paths that have left it, each with what it returned. */
  exits: { paths: Paths; value?: Known; throws?: boolean }[];
}

const MAX_DEPTH = 8;
const MAX_STEPS = 50_000;

/** Walks every path through a method, and into the layer's own methods that it calls. */
export class CallFollower {
  readonly #layer: LayerClass;
  readonly #method: string;
  readonly #trace: Trace = {
    paths: [],
    otherCalls: new Set(),
    handsOver: false,
    isPartlyUnread: false,
    returnsInner: false,
  };
  readonly #frames: Frame[] = [];
  #paths: Paths = [{}];
  #parameterCount = 0;
  #steps = 0;

  /** `method` is the one that the caller asked for, which may reach another, such as `__call()`. */
  constructor(layer: LayerClass, method: string) {
    this.#layer = layer;
    this.#method = method.toLowerCase();
  }

  /** `given` are the values of the parameters. By default, they are the caller's arguments. */
  follow(body: FoundBody, given?: readonly Known[]): Trace {
    this.#parameterCount = body.parameters.length;
    const frame = this.#enter(body, given ?? body.parameters.map((_, position) => position));
    const paths = frame.exits.map(({ paths: left, value, throws }) => {
      if (throws) return changed(left, () => ({ throws }));
      return value === undefined || value === 'result' || value === 'this' ? left : worked(left);
    });
    return {
      ...this.#trace,
      paths: joined(...paths),
      returnsInner: frame.exits.some(({ value }) => value === 'inner'),
    };
  }

  #enter(body: FoundBody, given: readonly Known[]): Frame {
    const variables = new Map(body.parameters.map(({ name }, position) => [name, given[position] ?? 'other']));
    const frame: Frame = { body, variables, exits: [] };
    this.#within(frame, body.code);
    return frame;
  }

  #within(frame: Frame, code: Code): void {
    this.#frames.push(frame);
    this.#run(code, frame);
    this.#leave(frame, {});
    this.#frames.pop();
  }

  #leave(frame: Frame, exit: Omit<Frame['exits'][number], 'paths'>): Known {
    if (this.#paths.length > 0) frame.exits.push({ ...exit, paths: this.#paths });
    this.#paths = [];
    return 'other';
  }

  #run(code: Code, frame: Frame): Known {
    if (++this.#steps > MAX_STEPS) this.#trace.isPartlyUnread = true;
    if (this.#paths.length === 0 || this.#steps > MAX_STEPS) return 'other';
    switch (code.kind) {
      case 'literal':
        return code.holds === undefined ? 'other' : `${code.holds}`;
      case 'variable':
        return frame.variables.get(code.name) ?? 'other';
      case 'this':
      case 'parent':
      case 'arguments':
        return code.kind;
      case 'spread':
        return this.#run(code.of, frame);
      case 'property': {
        const owner = this.#run(code.of, frame);
        return owner === 'this' && this.#layer.holders.has(code.name ?? '') ? 'inner' : 'other';
      }
      case 'sequence':
        for (const part of code.parts) this.#run(part, frame);
        return 'other';
      case 'work':
        return this.#work(code.parts.map((part) => this.#run(part, frame)));
      case 'inspect':
        return inspected(this.#run(code.of, frame), code.ifSet);
      case 'assign':
        return this.#assign(code.to, this.#run(code.value, frame), frame);
      case 'call':
        return this.#call(code, frame);
      case 'branch':
        return this.#branch(code, frame);
      case 'try':
        return this.#try(code, frame);
      case 'closure':
        return this.#closure(code, frame);
      case 'return':
        return this.#leave(frame, { value: code.value && this.#run(code.value, frame) });
      case 'throw':
        if (code.value) this.#run(code.value, frame);
        return this.#leave(frame, { throws: true });
    }
  }

  #work(operands: readonly Known[]): Known {
    if (operands.includes('inner')) this.#trace.handsOver = true;
    this.#paths = worked(this.#paths);
    return 'other';
  }

  #assign(target: Code, value: Known, frame: Frame): Known {
    if (target.kind === 'variable') frame.variables.set(target.name, value);
    else if (target.kind === 'property' && target.of.kind === 'this' && target.name && value === 'inner')
      this.#layer.holders.add(target.name);
    else this.#work([value]);
    return value;
  }

  #call({ on, method, arguments: operands }: Code & { kind: 'call' }, frame: Frame): Known {
    const receiver = this.#run(on, frame);
    const computed = typeof method === 'string' ? undefined : this.#run(method, frame);
    const name = typeof method === 'string' ? method : computed === 'name' ? this.#method : undefined;
    const given = operands.map((operand) => this.#run(operand, frame));
    if (receiver === 'inner') return this.#callInner(name, given);
    if (receiver !== 'this' && receiver !== 'parent') return this.#work(given);

    const className = receiver === 'this' ? this.#layer.name : frame.body.parent;
    const body = className === undefined || name === undefined ? undefined : this.#layer.bodyOf(className, name);
    const isOpen = this.#frames.some((open) => open.body.code === body?.code);
    if (!body || this.#frames.length > MAX_DEPTH) this.#trace.isPartlyUnread = true;
    if (!body || isOpen || this.#frames.length > MAX_DEPTH) return this.#work(given);
    const { exits } = this.#enter(body, given);
    frame.exits.push(...exits.filter(({ throws }) => throws));
    const returns = exits.filter(({ throws }) => !throws);
    this.#paths = joined(...returns.map(({ paths }) => paths));
    return oneOf(returns.map(({ value }) => value ?? 'other'));
  }

  #callInner(name: string | undefined, given: readonly Known[]): Known {
    if (name?.toLowerCase() !== this.#method) {
      if (name === undefined) this.#trace.handsOver = true;
      else this.#trace.otherCalls.add(name);
      return this.#work([]);
    }
    const areSame =
      given[0] === 'arguments' || (given.length === this.#parameterCount && given.every((it, at) => it === at));
    // A second call is something that the layer does after the first.
    this.#paths = changed(this.#paths, ({ calls }) =>
      calls ? { after: true } : { calls: true, changesArguments: !areSame },
    );
    return 'result';
  }

  #branch({ test, paths: ways, line }: Code & { kind: 'branch' }, frame: Frame): Known {
    const holds = inspected(this.#run(test, frame), true);
    const decided = ways.length === 2 && holds !== 'other' ? ways[holds === 'true' ? 0 : 1] : undefined;
    if (decided) return this.#run(decided, frame);

    const entry = worked(this.#paths);
    const firstExit = frame.exits.length;
    const ends = ways.map((way) => {
      this.#paths = entry;
      const value = this.#run(way, frame);
      return { value, paths: this.#paths };
    });
    this.#paths = joined(...ends.map(({ paths }) => paths));
    const left = frame.exits.slice(firstExit).flatMap(({ paths }) => paths);
    const isOpen = entry.some(({ calls }) => !calls);
    const splits = this.#paths.some(({ calls }) => calls) || left.some(({ calls }) => calls);
    if (isOpen && (left.some(({ calls }) => !calls) || splits)) this.#trace.decidedAt ??= placeOf(frame, line);
    return oneOf(ends.filter(({ paths }) => paths.length > 0).map(({ value }) => value));
  }

  /** A handler is taken to run once its block has got as far as it can: that is what a layer catches for. */
  #try({ body, handlers, always }: Code & { kind: 'try' }, frame: Frame): Known {
    const firstExit = frame.exits.length;
    this.#run(body, frame);
    const ends = [this.#paths];
    const caught = worked(joined(this.#paths, ...frame.exits.slice(firstExit).map(({ paths }) => paths)));
    for (const handler of handlers) {
      this.#paths = caught;
      this.#run(handler, frame);
      ends.push(this.#paths);
    }
    if (always) {
      for (const exit of frame.exits.splice(firstExit)) {
        this.#paths = exit.paths;
        this.#run(always, frame);
        this.#leave(frame, exit);
      }
    }
    this.#paths = joined(...ends);
    return always ? this.#run(always, frame) : 'other';
  }

  /** Other code decides whether a closure runs. */
  #closure({ body, line }: Code & { kind: 'closure' }, frame: Frame): Known {
    const entry = worked(this.#paths);
    const inside: Frame = { body: frame.body, variables: new Map(frame.variables), exits: [] };
    const { decidedAt } = this.#trace;
    this.#paths = entry.filter(({ calls }) => !calls);
    this.#within(inside, body);
    if (inside.exits.some(({ value }) => value === 'inner')) this.#trace.handsOver = true;
    const calling = inside.exits.flatMap(({ paths }) => paths).filter(({ calls }) => calls);
    this.#trace.decidedAt = decidedAt ?? (calling.length > 0 ? placeOf(frame, line) : undefined);
    this.#paths = joined(
      entry,
      changed(calling, () => ({ inClosure: true })),
    );
    return 'other';
  }
}

function placeOf({ body: { file } }: Frame, line: number): Source {
  return { file, line };
}

/** In a chain, a layer always has its inner service, so a test of whether it is set has one answer. */
function inspected(value: Known, ifSet: boolean | undefined): Known {
  if (ifSet === undefined || (value !== 'inner' && value !== 'true' && value !== 'false')) return 'other';
  return `${value === 'false' ? !ifSet : ifSet}`;
}

function oneOf(values: readonly Known[]): Known {
  const [first = 'other'] = values;
  return values.every((value) => value === first) ? first : 'other';
}
