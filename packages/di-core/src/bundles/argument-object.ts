import { constantOfBehavior } from '../config/php/config-values.ts';
import { isCollection, isKind, type Scalar, type Value } from '../model/value.ts';
import { expectArray } from '../php/conversions.ts';
import { defineMethods } from '../php/method-table.ts';
import { type Call, PhpArray, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import type { Following } from './following.ts';
import { DI } from './symfony-names.ts';

type Structured = Exclude<Value, Scalar>;

/** A `Reference`, an `IteratorArgument` or another of the objects that Symfony keeps in arguments. */
export class ArgumentObject extends PhpObject {
  value: Structured;
  readonly code: Following;
  readonly onChange: ((value: Value) => void) | undefined;

  constructor(value: Structured, code: Following, onChange?: (value: Value) => void) {
    super(classOf(value));
    this.value = value;
    this.code = code;
    this.onChange = onChange;
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return ARGUMENT_METHODS.get(method)?.(this, call);
  }

  override contents(): PhpArray | undefined {
    const { value, code } = this;
    if (isKind(value, 'reference')) return PhpArray.list([value.id, constantOfBehavior(value.onInvalid)]);
    if (!isCollection(value) || value.tagged) return undefined;
    return PhpArray.list([code.fromModel({ kind: 'array', items: value.items })]);
  }

  override clone(): PhpValue {
    return new ArgumentObject(this.value, this.code);
  }
}

function classOf(value: Structured): string {
  switch (value.kind) {
    case 'reference':
      return value.as === 'closure' ? `${DI}\\Argument\\ServiceClosureArgument` : `${DI}\\Reference`;
    case 'iterator':
      return `${DI}\\Argument\\${value.tagged ? 'Tagged' : ''}IteratorArgument`;
    case 'locator':
      return `${DI}\\Argument\\ServiceLocatorArgument`;
    case 'abstract':
      return `${DI}\\Argument\\AbstractArgument`;
    default:
      return value.kind === 'expression' ? 'Symfony\\Component\\ExpressionLanguage\\Expression' : 'stdClass';
  }
}

const notOfThisKind = (): Unknown => new Unknown('the argument has no such method');

const ARGUMENT_METHODS = defineMethods<ArgumentObject>({
  '__toString()': ({ value }) =>
    isKind(value, 'reference') ? value.id : 'text' in value ? value.text : notOfThisKind(),
  'getInvalidBehavior()': ({ value }) =>
    isKind(value, 'reference') ? constantOfBehavior(value.onInvalid) : notOfThisKind(),
  'getTag()': ({ value }) => (isCollection(value) && value.tagged?.tag) || notOfThisKind(),
  'getValues()': ({ value, code }) => {
    if (isKind(value, 'reference')) return PhpArray.list([code.fromModel({ ...value, as: undefined })]);
    return isCollection(value) ? code.fromModel({ kind: 'array', items: value.items }) : notOfThisKind();
  },
  'setValues(values)': (argument, [values = null], source) => {
    const given = argument.code.toModel(expectArray(values), source);
    if (!isCollection(argument.value) || !isCollection(given)) return notOfThisKind();
    argument.value = { ...argument.value, items: given.items };
    argument.onChange?.(argument.value);
    return null;
  },
});
