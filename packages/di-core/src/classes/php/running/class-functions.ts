import { toBoolean, toText } from '../../../php/conversions.ts';
import { defineMethods } from '../../../php/method-table.ts';
import { withoutRoot } from '../../../php/names.ts';
import { known, PhpArray, PhpObject, type PhpValue, Unknown } from '../../../php/values.ts';
import type { Program } from './program.ts';
import { classNameIn, hasMethod, hasProperty } from './reflection.ts';

const keyedByName = (names: readonly string[]): PhpArray => PhpArray.from(names.map((name) => [name, name]));

function isKindOf(program: Program, value: PhpValue, type: PhpValue, allowsName: PhpValue): PhpValue {
  const isClass = known(value) instanceof PhpObject || (typeof value === 'string' && toBoolean(allowsName));
  return isClass && program.isSubtype(classNameIn(value), classNameIn(type));
}

function isDefined(program: Program, name: string): PhpValue {
  if (program.constant(name) !== undefined) return true;
  const [className = '', member] = name.split('::');
  const isAbsent = member !== undefined && program.lineages.isWhole(className);
  return isAbsent ? false : new Unknown(`whether ${name} is defined is not known`);
}

/** PHP's functions that ask about classes and constants. */
export const CLASS_FUNCTIONS = defineMethods<Program>({
  'is_a(object_or_class, class, allow_string)': (program, [value = null, type = null, allowsName = false]) =>
    isKindOf(program, value, type, allowsName),
  'is_subclass_of(object_or_class, class, allow_string)': (program, [value = null, type = null, allowsName = true]) =>
    classNameIn(value) !== classNameIn(type) && isKindOf(program, value, type, allowsName),
  'get_parent_class(object_or_class)': (program, [value]) => program.classes.find(classNameIn(value))?.parent ?? false,
  'class_implements(object_or_class)': ({ classes }, [value]) =>
    keyedByName(classes.ancestry(classNameIn(value)).interfaces),
  'class_uses(object_or_class)': ({ classes }, [value]) => keyedByName(classes.find(classNameIn(value))?.traits ?? []),
  'method_exists(object_or_class, method)': (program, [value, name = null]) =>
    hasMethod(program, classNameIn(value), toText(name)),
  'property_exists(object_or_class, property)': (program, [value, name = null]) =>
    hasProperty(program, classNameIn(value), toText(name)),
  'is_callable(value)': (program, [value = null]) => {
    if (value instanceof PhpObject)
      return value.className === 'Closure' || hasMethod(program, value.className, '__invoke');
    const [owner, name] = value instanceof PhpArray ? value.values() : toText(value).split('::');
    return name ? hasMethod(program, classNameIn(owner), toText(name)) : new Unknown('a function is not looked for');
  },
  'defined(constant_name)': (program, [name = null]) => isDefined(program, withoutRoot(toText(name))),
  'constant(name)': (program, [name = null]) => {
    const value = program.constant(withoutRoot(toText(name)));
    return value === undefined ? new Unknown(`the constant ${toText(name)} is not known`) : value;
  },
});
