import { resolve } from 'node:path';
import type { Source } from '../../../model/origin.ts';
import { toText } from '../../../php/conversions.ts';
import { defineMethods, type Given } from '../../../php/method-table.ts';
import { shortName, withoutRoot } from '../../../php/names.ts';
import { NativeObject } from '../../../php/native-object.ts';
import { known, NativeClosure, PhpArray, PhpObject, type PhpValue, Unknown } from '../../../php/values.ts';
import type { ClassInfo, Instantiation, ParameterInfo, TypeInfo } from '../../class-info.ts';
import type { Property } from '../../members.ts';
import type { Method } from '../../method.ts';
import { creationOf, fromStaticValue } from '../static-values.ts';
import type { Program } from './program.ts';

type Reflected<Subject> = { program: Program; subject: Subject };
type ReflectedMethod = Reflected<Method> & { className: string };

/** The class that an object has, or that a string names. */
export function classNameIn(value: PhpValue = null): string {
  return value instanceof PhpObject ? value.className : withoutRoot(toText(value));
}

export function reflectClass(program: Program, name: string): PhpValue {
  const subject = program.classes.find(name);
  if (!subject) return notFound(program, `the class ${name}`, program.declares(name));
  return new NativeObject('ReflectionClass', CLASS_METHODS, { program, subject }).setProperty('name', subject.name);
}

export function reflectMethod(program: Program, className: string, name: string): PhpValue {
  const subject = program.classes.method(className, name);
  if (!subject) return notFound(program, `the method ${className}::${name}()`, hasMethod(program, className, name));
  return new NativeObject('ReflectionMethod', METHOD_METHODS, { program, subject, className })
    .setProperty('name', subject.name)
    .setProperty('class', subject.owner);
}

export function reflectProperty(program: Program, className: string, name: string): PhpValue {
  const subject = [...program.classes.properties(className)].find((property) => property.name === name);
  if (!subject) return notFound(program, `the property ${className}::$${name}`, hasProperty(program, className, name));
  return new NativeObject('ReflectionProperty', PROPERTY_METHODS, { program, subject })
    .setProperty('name', name)
    .setProperty('class', subject.owner);
}

function notFound({ run }: Program, subject: string, exists: PhpValue): Unknown {
  if (exists === false) run.throwIfCaught('ReflectionException');
  return new Unknown(`${subject} is not found`);
}

export function hasMethod({ classes, lineages }: Program, className: string, name: string): PhpValue {
  if (lineages.method(className, name.toLowerCase()) || classes.method(className, name)) return true;
  return classes.hasAllMembers(className) ? false : new Unknown(`the methods of ${className} are not known`);
}

function attributesOf(
  { program, subject }: Reflected<{ attributes: Instantiation[] }>,
  [name, flags]: Given,
): PhpValue {
  const fits = ({ class: type }: Instantiation): boolean =>
    !name || (flags ? program.isSubtype(type, toText(name)) === true : type === name);
  return PhpArray.list(
    subject.attributes
      .filter(fits)
      .map((attribute) => new NativeObject('ReflectionAttribute', ATTRIBUTE_METHODS, { program, subject: attribute })),
  );
}

function reflectType(type: TypeInfo | undefined): PhpValue {
  const parts = type && 'types' in type ? type.types : [type];
  const [named, other] = parts.filter((part) => !(part?.kind === 'builtin' && part.name === 'null'));
  if (!named) return null;
  if (other || 'types' in named) return new Unknown('a union of types is not reflected');
  return new NativeObject('ReflectionNamedType', TYPE_METHODS, { ...named, allowsNull: parts.length > 1 });
}

function fileNameOf({ program, subject: { source } }: Reflected<{ source?: Source | undefined }>): PhpValue {
  return source?.file ? resolve(program.root, source.file) : false;
}

const isRequired = ({ default: fallback, variadic }: ParameterInfo): boolean => !fallback && !variadic;

const CLASS_METHODS = defineMethods<Reflected<ClassInfo>>({
  'getName()': ({ subject }) => subject.name,
  'getShortName()': ({ subject }) => shortName(subject.name),
  'getNamespaceName()': ({ subject: { name } }) => name.slice(0, Math.max(name.lastIndexOf('\\'), 0)),
  'getFileName()': fileNameOf,
  'getParentClass()': ({ program, subject: { parent } }) => (parent ? reflectClass(program, parent) : false),
  'getInterfaceNames()': ({ program, subject }) => PhpArray.list(program.classes.ancestry(subject.name).interfaces),
  'isAbstract()': ({ subject }) => subject.abstract === true,
  'isFinal()': ({ subject }) => subject.final === true,
  'isInterface()': ({ subject }) => subject.kind === 'interface',
  'isTrait()': ({ subject }) => subject.kind === 'trait',
  'isEnum()': ({ subject }) => subject.kind === 'enum',
  'isAnonymous()': () => false,
  'isInstantiable()': ({ program, subject }) => program.classes.isInstantiable(subject),
  'isSubclassOf(class)': ({ program, subject }, [type = null]) =>
    type !== subject.name && program.isSubtype(subject.name, toText(type)),
  'implementsInterface(interface)': ({ program, subject }, [type = null]) =>
    program.isSubtype(subject.name, toText(type)),
  'hasMethod(name)': ({ program, subject }, [name = null]) => hasMethod(program, subject.name, toText(name)),
  'getMethod(name)': ({ program, subject }, [name = null]) => reflectMethod(program, subject.name, toText(name)),
  'getMethods(filter)': ({ program, subject }, [filter]) => {
    if (filter !== undefined && known(filter) !== IS_PUBLIC) return new Unknown('this filter is not evaluated');
    const methods = [...program.classes.methods(subject.name)].filter((it) => !filter || it.visibility === 'public');
    return PhpArray.list(methods.map(({ name }) => reflectMethod(program, subject.name, name)));
  },
  'getConstructor()': ({ program, subject: { name } }) =>
    program.classes.method(name, '__construct') ? reflectMethod(program, name, '__construct') : null,
  'hasProperty(name)': ({ program, subject }, [name = null]) => hasProperty(program, subject.name, toText(name)),
  'getProperty(name)': ({ program, subject }, [name = null]) => reflectProperty(program, subject.name, toText(name)),
  'getProperties(filter)': ({ program, subject }, [filter]) =>
    filter === undefined
      ? PhpArray.list(
          [...program.classes.properties(subject.name)].map(({ name }) => reflectProperty(program, subject.name, name)),
        )
      : new Unknown('this filter is not evaluated'),
  'hasConstant(name)': ({ program, subject }, [name = null]) =>
    program.constant(`${subject.name}::${toText(name)}`) !== undefined,
  'getConstant(name)': ({ program, subject }, [name = null]) =>
    program.constant(`${subject.name}::${toText(name)}`) ?? false,
  'getAttributes(name, flags)': attributesOf,
  'newInstance()': ({ program, subject }, _, __, call) => program.instantiate(subject.name, call),
  'newInstanceWithoutConstructor()': ({ program, subject }) => program.allocate(subject.name),
});

export function hasProperty({ classes }: Program, className: string, name: string): PhpValue {
  if ([...classes.properties(className)].some((property) => property.name === name)) return true;
  return classes.hasAllMembers(className) ? false : new Unknown(`the properties of ${className} are not known`);
}

const IS_PUBLIC = 1;

export const REFLECTION_CONSTANTS: Record<string, PhpValue> = {
  'ReflectionMethod::IS_PUBLIC': IS_PUBLIC,
  'ReflectionAttribute::IS_INSTANCEOF': 2,
};

function closureOn({ program, subject, className }: ReflectedMethod, object: PhpValue | undefined): NativeClosure {
  const self = object instanceof PhpObject ? object : undefined;
  const missing = new Unknown(`${shortName(className)}::${subject.name}() is not evaluated`);
  return new NativeClosure((call) => {
    const result = program.callStatic(className, subject.name, { ...call, self }, className);
    return result === undefined ? missing : result;
  });
}

const METHOD_METHODS = defineMethods<ReflectedMethod>({
  'getName()': ({ subject }) => subject.name,
  'getDeclaringClass()': ({ program, subject }) => reflectClass(program, subject.owner),
  'getFileName()': fileNameOf,
  'isPublic()': ({ subject }) => subject.visibility === 'public',
  'isStatic()': ({ subject }) => subject.static === true,
  'isAbstract()': ({ subject }) => subject.abstract === true,
  'isConstructor()': ({ subject }) => subject.name === '__construct',
  'getNumberOfParameters()': ({ subject }) => subject.parameters.length,
  'getNumberOfRequiredParameters()': ({ subject }) => subject.parameters.findLastIndex(isRequired) + 1,
  'getParameters()': ({ program, subject: { parameters } }) =>
    PhpArray.list(
      parameters.map((subject) =>
        new NativeObject('ReflectionParameter', PARAMETER_METHODS, { program, subject }).setProperty(
          'name',
          subject.name,
        ),
      ),
    ),
  'getReturnType()': ({ subject }) => reflectType(subject.returnType),
  'getAttributes(name, flags)': attributesOf,
  'setAccessible()': () => null,
  'getClosure(object)': (method, [object]) => closureOn(method, object),
  'invoke(object)': (method, [object], _, call) =>
    closureOn(method, object).call('__invoke', {
      ...call,
      arguments: PhpArray.list(call.arguments.values().slice(1)),
    }) ?? null,
});

const PROPERTY_METHODS = defineMethods<Reflected<Property>>({
  'getName()': ({ subject }) => subject.name,
  'getType()': ({ subject }) => reflectType(subject.type),
  'getDeclaringClass()': ({ program, subject }) => reflectClass(program, subject.owner),
  'isPublic()': ({ subject }) => subject.visibility === 'public',
  'isStatic()': ({ subject }) => subject.static === true,
  'getAttributes(name, flags)': attributesOf,
});

const PARAMETER_METHODS = defineMethods<Reflected<ParameterInfo>>({
  'getName()': ({ subject }) => subject.name,
  'getType()': ({ subject }) => reflectType(subject.type),
  'hasType()': ({ subject }) => subject.type !== undefined,
  'isOptional()': ({ subject }) => !isRequired(subject),
  'isVariadic()': ({ subject }) => subject.variadic === true,
  'isDefaultValueAvailable()': ({ subject }) => subject.default !== undefined,
  'getDefaultValue()': ({ subject }) => fromStaticValue(subject.default?.value ?? null),
  'getAttributes(name, flags)': attributesOf,
});

const TYPE_METHODS = defineMethods<{ kind: string; name: string; allowsNull: boolean }>({
  'getName()': ({ name }) => name,
  '__toString()': ({ name, allowsNull }) => (allowsNull ? `?${name}` : name),
  'isBuiltin()': ({ kind }) => kind === 'builtin',
  'allowsNull()': ({ allowsNull }) => allowsNull,
});

const ATTRIBUTE_METHODS = defineMethods<Reflected<Instantiation>>({
  'getName()': ({ subject }) => subject.class,
  'getArguments()': ({ subject }) => creationOf(subject).arguments,
  'newInstance()': ({ program, subject }) => program.instantiate(subject.class, creationOf(subject)),
});
