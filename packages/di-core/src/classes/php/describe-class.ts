import type { Source } from '../../model/origin.ts';
import type {
  ClassInfo,
  ClassMembers,
  Instantiation,
  MethodInfo,
  ParameterInfo,
  PropertyInfo,
  TypeInfo,
} from '../class-info.ts';
import type { ClassCode } from './class-code.ts';
import { type DeclaredClass, type FilePlace, unabridged } from './class-files.ts';
import { lazyAttribute, lazyDefault } from './lazy-values.ts';
import type { ClassOutline, Declaration, MethodOutline, ParameterOutline, Place, PropertyOutline } from './outline.ts';
import { signatureOf } from './scan-method.ts';
import { orNull } from './scan-signature.ts';

const NO_ATTRIBUTES: Instantiation[] = [];

/** Turns an outline into the language-neutral form. What is costly and seldom needed is worked out when read. */
export function describeClass(owner: DeclaredClass, code: ClassCode): ClassInfo {
  return new DescribedClass(owner, code);
}

class DescribedClass implements ClassInfo {
  readonly name: string;
  readonly kind: ClassInfo['kind'];
  readonly abstract: boolean | undefined;
  readonly final: boolean | undefined;
  readonly deprecated: boolean | undefined;
  readonly readonly: boolean | undefined;
  readonly conditional: boolean | undefined;
  readonly parent: string | undefined;
  readonly interfaces: string[];
  readonly traits: string[];
  readonly traitAliases: ClassInfo['traitAliases'];
  readonly traitChoices: ClassInfo['traitChoices'];
  readonly attributes: Instantiation[];
  readonly source: Source | undefined;
  readonly ordinary: boolean;
  readonly facts: ClassOutline;
  readonly #owner: DeclaredClass;
  readonly #code: ClassCode;
  #notable: ClassMembers | undefined;
  #members: ClassMembers | undefined;

  constructor(owner: DeclaredClass, code: ClassCode) {
    const { outline } = owner;
    this.name = outline.name;
    this.kind = outline.kind;
    this.abstract = outline.abstract;
    this.final = outline.final || outline.kind === 'enum' || undefined;
    this.readonly = outline.readonly;
    this.conditional = outline.conditional;
    this.deprecated = outline.deprecated;
    this.parent = outline.parent;
    this.interfaces = interfacesOf(owner);
    this.traits = outline.traits;
    this.traitAliases = outline.traitAliases;
    this.traitChoices = outline.traitChoices;
    this.attributes = attributesOf(outline, owner, code);
    this.source = owner.path ? sourceOf(outline, owner) : undefined;
    this.ordinary = !outline.traitAliases && outline.methods.every(isOrdinary) && !outline.properties.some(isNotable);
    this.facts = outline;
    this.#owner = owner;
    this.#code = code;
  }

  get notable(): ClassMembers {
    this.#notable ??= describeMembers(this.#owner.outline, this.#owner, this.#code, isNotable);
    return this.#notable;
  }

  get methods(): MethodInfo[] {
    return this.#all().methods;
  }

  get properties(): PropertyInfo[] {
    return this.#all().properties;
  }

  #all(): ClassMembers {
    this.#members ??= describeMembers(unabridged(this.#owner), this.#owner, this.#code, () => true);
    return this.#members;
  }
}

function isNotable({ name, attributes, requiredByComment }: Declaration & { requiredByComment?: boolean }): boolean {
  return name === '__construct' || attributes !== undefined || requiredByComment === true;
}

function isOrdinary({ name, visibility, attributes, requiredByComment, signature }: MethodOutline): boolean {
  if (attributes || requiredByComment) return false;
  if (name !== '__construct') return true;
  return visibility === 'public' && signature?.parameters.every((parameter) => !parameter.attributes) === true;
}

function describeMembers(
  outline: ClassOutline,
  owner: DeclaredClass,
  code: ClassCode,
  isWanted: (member: Declaration) => boolean,
): ClassMembers {
  const members: ClassMembers = { methods: [], properties: [] };
  for (const property of outline.properties) {
    if (isWanted(property)) members.properties.push(describeProperty(property, property.visibility, owner, code));
  }
  for (const method of outline.methods) {
    if (isWanted(method)) members.methods.push(new DescribedMethod(method, owner, code));
    if (method.name !== '__construct') continue;
    for (const parameter of method.signature?.parameters ?? []) {
      if (parameter.promoted && isWanted(parameter))
        members.properties.push(describeProperty(parameter, parameter.promoted, owner, code));
    }
  }
  return members;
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
    const { parameters, returnType } =
      this.#outline.signature ?? signatureOf(this.#outline, owner.outline, owner.codeOf(this.#outline));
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

export function sourceOf({ line, column }: Place, { file }: FilePlace): Source {
  return { file, line, column };
}
