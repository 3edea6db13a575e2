import { abandon, onlyReads } from '../../../php/abandon.ts';
import { compare, entriesOf, toList, toText } from '../../../php/conversions.ts';
import { defineMethods } from '../../../php/method-table.ts';
import { NativeObject } from '../../../php/native-object.ts';
import { type Call, Maybe, NativeClosure, PhpArray, PhpObject, type PhpValue, Unknown } from '../../../php/values.ts';
import type { ClassIndex } from '../../class-index.ts';
import { isPhpReader } from '../php-reader.ts';
import type { NativeClass } from './native-class.ts';
import { Program } from './program.ts';
import { classNameIn, reflectClass, reflectMethod, reflectProperty } from './reflection.ts';

interface Queue {
  program: Program;
  born: number;
  items: { value: PhpValue; priority: PhpValue }[];
}

const QUEUE_METHODS = defineMethods<Queue>({
  'insert(value, priority)': ({ program, born, items }, [value = null, priority = 0]) => {
    const condition = program.run.suppositions.conditionSince(born);
    items.push({ value: condition ? new Maybe(value, condition) : value, priority });
  },
});

class PriorityQueue extends NativeObject<Queue> {
  override entries(): [PhpValue, PhpValue][] {
    const sorted = this.state.items.toSorted((a, b) => compare(b.priority, a.priority));
    return sorted.map(({ value }, at) => [sorted.length - 1 - at, value]);
  }
}

class ArrayIterator extends NativeObject<PhpArray> {
  override entries(): Iterable<readonly [PhpValue, PhpValue]> {
    return entriesOf(this.state);
  }
}

const ITERATOR_METHODS = defineMethods<PhpArray>({ 'getArrayCopy()': (array) => array });

/** The classes of PHP itself that bundles use. The program is asked for late, since it is made from these. */
export function phpClasses(program: () => Program): Record<string, NativeClass> {
  const reflection = { create: ({ arguments: given }: Call) => reflectClass(program(), classNameIn(given.get(0))) };
  return {
    stdClass: {
      create: () =>
        Object.assign(new PhpObject('stdClass'), { hasAllProperties: true, born: program().run.suppositions.clock }),
    },
    ArrayIterator: {
      create: ({ arguments: given }) =>
        new ArrayIterator('ArrayIterator', ITERATOR_METHODS, toList(given.get(0) ?? new PhpArray())),
    },
    SplPriorityQueue: {
      create: () => {
        const queue = { program: program(), born: program().run.suppositions.clock, items: [] };
        return new PriorityQueue('SplPriorityQueue', QUEUE_METHODS, queue);
      },
    },
    Closure: {
      methods: defineMethods({
        // Code binds a closure to reach what is private to an object, which our own objects do not have.
        'bind(closure, newThis)': (_, [closure = null, self = null], source) => {
          const cause = new Unknown('a bound closure is not evaluated', source);
          if (!onlyReads(closure)) abandon(cause, [closure, self], program().run);
          return cause;
        },
        'fromCallable(callback)': (_, [callback = null]) =>
          new NativeClosure((call) => program().invoke(callback, ...call.arguments.values())),
      }),
    },
    ReflectionClass: reflection,
    ReflectionObject: reflection,
    ReflectionMethod: {
      create: ({ arguments: given }) => {
        const [owner, name = null] = given.size > 1 ? given.values() : toText(given.get(0) ?? null).split('::');
        return reflectMethod(program(), classNameIn(owner), toText(name));
      },
    },
    ReflectionProperty: {
      create: ({ arguments: given }) =>
        reflectProperty(program(), classNameIn(given.get(0)), toText(given.get(1) ?? null)),
    },
    ReflectionNamedType: {},
  };
}

/** A program that only answers questions about classes; `undefined` where they are not PHP's. */
export function inspectorOf(classes: ClassIndex): Program | undefined {
  if (!isPhpReader(classes.reader)) return undefined;
  const program: Program = new Program(classes, classes.reader, {
    natives: new Map(Object.entries(phpClasses(() => program))),
    constant: () => undefined,
    callFunction: () => undefined,
    lost: () => {},
  });
  return program;
}
