import type { Source } from '../../model/origin.ts';
import type { ClassInfo, Instantiation, MethodInfo, ParameterInfo, PropertyInfo, TypeInfo } from '../class-info.ts';
import type { ClassCode } from './class-code.ts';
import type { DeclaredClass } from './class-files.ts';
import { lazyAttribute, lazyDefault } from './lazy-values.ts';
import type { Declaration, MethodOutline, ParameterOutline, Place, PropertyOutline } from './outline.ts';
import { signatureOf } from './scan-method.ts';
import { orNull } from './scan-signature.ts';

const NO_ATTRIBUTES: Instantiation[] = [];

/** Turns an outline into the language-neutral form. What is costly and seldom needed is worked out when read. */
export function describeClass(owner: DeclaredClass, code: ClassCode): ClassInfo {
  const { outline, path } = owner;
  const { name, kind, abstract, parent, traits, traitAliases, traitChoices } = outline;
  const properties = outline.properties.map((property) => describeProperty(property, property.visibility, owner, code));
  const promoting = outline.methods.find((method) => method.name === '__construct')?.signature;
  for (const parameter of promoting?.parameters ?? []) {
    if (parameter.promoted) properties.push(describeProperty(parameter, parameter.promoted, owner, code));
  }
  return {
    name,
    kind,
    abstract,
    final: outline.final || kind === 'enum' || undefined,
    parent,
    interfaces: interfacesOf(owner),
    traits,
    traitAliases,
    traitChoices,
    attributes: attributesOf(outline, owner, code),
    methods: outline.methods.map((method) => new DescribedMethod(method, owner, code)),
    properties,
    source: path ? sourceOf(outline, owner) : undefined,
  };
}

/** With those that PHP adds by itself. */
function interfacesOf({ outline }: DeclaredClass): string[] {
  const { name, kind, interfaces, constants, methods } = outline;
  if (kind === 'enum') {
    return [...interfaces, constants.some(({ isCase, value }) => isCase && value) ? 'BackedEnum' : 'UnitEnum'];
  }
  const isStringable = kind !== 'trait' && name !== 'Stringable' && methods.some((one) => one.name === '__toString');
  return isStringable && !interfaces.includes('Stringable') ? [...interfaces, 'Stringable'] : interfaces;
}

class DescribedMethod implements MethodInfo {
  readonly name: string;
  readonly visibility: MethodInfo['visibility'];
  readonly static: boolean | undefined;
  readonly abstract: boolean | undefined;
  readonly final: boolean | undefined;
  readonly requiredByComment: boolean | undefined;
  readonly attributes: Instantiation[];
  readonly #outline: MethodOutline;
  readonly #owner: DeclaredClass;
  readonly #code: ClassCode;
  #signature: Pick<MethodInfo, 'parameters' | 'returnType'> | undefined;

  constructor(outline: MethodOutline, owner: DeclaredClass, code: ClassCode) {
    this.name = outline.name;
    this.visibility = outline.visibility;
    this.static = outline.static;
    this.abstract = outline.abstract;
    this.final = outline.final;
    this.requiredByComment = outline.requiredByComment;
    this.attributes = attributesOf(outline, owner, code);
    this.#outline = outline;
    this.#owner = owner;
    this.#code = code;
  }

  get parameters(): ParameterInfo[] {
    return (this.#signature ?? this.#readSignature()).parameters;
  }

  get returnType(): TypeInfo | undefined {
    return (this.#signature ?? this.#readSignature()).returnType;
  }

  get source(): Source {
    return sourceOf(this.#outline, this.#owner);
  }

  #readSignature(): Pick<MethodInfo, 'parameters' | 'returnType'> {
    const owner = this.#owner;
    const { parameters, returnType } = signatureOf(this.#outline, owner.outline, owner.text);
    this.#signature = { parameters: parameters.map((one) => describeParameter(one, owner, this.#code)), returnType };
    return this.#signature;
  }
}

function describeParameter(parameter: ParameterOutline, owner: DeclaredClass, code: ClassCode): ParameterInfo {
  const { name, type, default: fallback, variadic } = parameter;
  return {
    name,
    type: type && fallback?.text.toLowerCase() === 'null' ? orNull(type) : type,
    default: fallback && lazyDefault(fallback, owner, code),
    variadic,
    attributes: attributesOf(parameter, owner, code),
    source: sourceOf(parameter, owner),
  };
}

function describeProperty(
  property: Omit<PropertyOutline, 'visibility'>,
  visibility: PropertyInfo['visibility'],
  owner: DeclaredClass,
  code: ClassCode,
): PropertyInfo {
  return {
    name: property.name,
    visibility,
    static: property.static,
    type: property.type,
    attributes: attributesOf(property, owner, code),
    source: sourceOf(property, owner),
  };
}

function attributesOf({ attributes }: Declaration, owner: DeclaredClass, code: ClassCode): Instantiation[] {
  return attributes?.map((one) => lazyAttribute(one, sourceOf(one, owner), owner, code)) ?? NO_ATTRIBUTES;
}

function sourceOf({ line, column }: Place, { file }: DeclaredClass): Source {
  return { file, line, column };
}
