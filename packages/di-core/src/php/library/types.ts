import {
  compare,
  expectArray,
  isNumeric,
  propertiesOf,
  toBoolean,
  toInteger,
  toNumber,
  toText,
} from '../conversions.ts';
import { known, PhpArray, PhpObject, type PhpValue } from '../values.ts';
import { type Builtin, unsupported } from './builtin.ts';

const asking =
  (test: (value: PhpValue) => PhpValue): Builtin =>
  ([value = null]) =>
    test(known(value));

const extreme =
  (direction: 1 | -1): Builtin =>
  (values) => {
    const [first = unsupported(), ...rest] = values.length === 1 ? expectArray(values[0] ?? null).values() : values;
    return rest.reduce((best, value) => (direction * compare(value, best) > 0 ? value : best), first);
  };

/** As `gettype()` and `get_debug_type()` spell it. */
function typeNamesOf(value: PhpValue): [string, string] {
  if (value instanceof PhpObject) return ['object', value.className];
  if (typeof value === 'number') return Number.isInteger(value) ? ['integer', 'int'] : ['double', 'float'];
  if (typeof value === 'boolean') return ['boolean', 'bool'];
  if (typeof value === 'string') return ['string', 'string'];
  return value === null ? ['NULL', 'null'] : ['array', 'array'];
}

const VALIDATE_BOOL = 258;

/** What it reports does not change a container. */
const ignored: Builtin = () => true;

/** The functions on types, numbers and calls. */
export const VALUE_FUNCTIONS: Record<string, Builtin> = {
  is_array: asking((value) => value instanceof PhpArray),
  is_iterable: asking((value) => value instanceof PhpArray || (value instanceof PhpObject && !!value.entries())),
  is_object: asking((value) => value instanceof PhpObject),
  is_scalar: asking((value) => typeof value !== 'object'),
  is_string: asking((value) => typeof value === 'string'),
  is_bool: asking((value) => typeof value === 'boolean'),
  is_int: asking(Number.isInteger),
  is_float: asking((value) => typeof value === 'number' && !Number.isInteger(value)),
  is_null: asking((value) => value === null),
  is_numeric: asking(isNumeric),
  intval: ([value = null, base]) =>
    base === undefined || typeof value !== 'string'
      ? toInteger(value)
      : Number.parseInt(value, toInteger(base) || unsupported()) || 0,
  strval: asking(toText),
  boolval: asking(toBoolean),
  get_class: asking((value) => (value instanceof PhpObject ? value.className : unsupported())),
  gettype: asking((value) => typeNamesOf(value)[0]),
  get_debug_type: asking((value) => typeNamesOf(value)[1]),
  get_object_vars: asking((value) =>
    value instanceof PhpObject && value.hasAllProperties ? propertiesOf(value) : unsupported(),
  ),
  filter_var: ([value = null, filter, flags]) => {
    if (filter !== VALIDATE_BOOL || flags instanceof PhpArray) unsupported();
    if (/^(?:1|true|on|yes)$/i.test(toText(value).trim())) return true;
    return flags && !/^(?:0|false|off|no|)$/i.test(toText(value).trim()) ? null : false;
  },
  max: extreme(1),
  min: extreme(-1),
  abs: asking((value) => Math.abs(toNumber(value))),
  floor: asking((value) => Math.floor(toNumber(value))),
  ceil: asking((value) => Math.ceil(toNumber(value))),
  octdec: asking((value) => Number.parseInt(toText(value), 8) || 0),
  func_get_args: (_, { given }) => given ?? unsupported(),
  func_num_args: (_, { given }) => given?.size ?? unsupported(),
  func_get_arg: ([position = 0], { given }) => (given ?? unsupported()).get(toInteger(position)) ?? null,
  call_user_func: ([callback = null, ...values], { invoke }) => invoke(callback, ...values),
  call_user_func_array: ([callback = null, values = null], { invoke }) => {
    const { entries } = expectArray(values);
    const hasNames = [...entries.keys()].some((key) => typeof key === 'string');
    return hasNames ? unsupported() : invoke(callback, ...entries.values());
  },
  assert: ignored,
  trigger_error: ignored,
  trigger_deprecation: ignored,
};
