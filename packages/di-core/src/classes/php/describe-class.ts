import type { Source } from '../../model/origin.ts';
import type {
  ClassInfo,
  Instantiation,
  MethodInfo,
  ParameterInfo,
  PropertyInfo,
  StaticItem,
  StaticValue,
} from '../class-info.ts';
import type { ClassCode } from './class-code.ts';
import type { DeclaredClass } from './class-files.ts';
import type {
  AttributeOutline,
  Declaration,
  MethodOutline,
  ParameterOutline,
  Place,
  PropertyOutline,
  Snippet,
} from './outline.ts';
import { orNull } from './scan-signature.ts';

/** Turns an outline into the language-neutral form. Defaults and attribute arguments are evaluated when read. */
export class ClassDescriber {
  readonly #owner: DeclaredClass;
  readonly #code: ClassCode;

  constructor(owner: DeclaredClass, code: ClassCode) {
    this.#owner = owner;
    this.#code = code;
  }

  describe(): ClassInfo {
    const { outline, path } = this.#owner;
    const { name, kind, abstract, parent, traits, traitAliases, traitChoices } = outline;
    const properties = outline.properties.map((property) => this.#property(property, property.visibility));
    for (const parameter of outline.methods.find((method) => method.name === '__construct')?.parameters ?? []) {
      if (parameter.promoted) properties.push(this.#property(parameter, parameter.promoted));
    }
    return {
      name,
      kind,
      abstract,
      final: outline.final || kind === 'enum' || undefined,
      parent,
      interfaces: this.#interfaces(),
      traits,
      traitAliases,
      traitChoices,
      attributes: this.#attributes(outline),
      methods: outline.methods.map((method) => this.#method(method)),
      properties,
      source: path ? this.#source(outline) : undefined,
    };
  }

  /** With those that PHP adds by itself. */
  #interfaces(): string[] {
    const { name, kind, interfaces, constants, methods } = this.#owner.outline;
    if (kind === 'enum') {
      return [...interfaces, constants.some(({ isCase, value }) => isCase && value) ? 'BackedEnum' : 'UnitEnum'];
    }
    const isStringable = kind !== 'trait' && name !== 'Stringable' && methods.some((one) => one.name === '__toString');
    return isStringable && !interfaces.includes('Stringable') ? [...interfaces, 'Stringable'] : interfaces;
  }

  #method(method: MethodOutline): MethodInfo {
    return {
      name: method.name,
      visibility: method.visibility,
      static: method.static,
      abstract: method.abstract,
      final: method.final,
      parameters: method.parameters.map((parameter) => this.#parameter(parameter)),
      returnType: method.returnType,
      attributes: this.#attributes(method),
      requiredByComment: method.requiredByComment,
      source: this.#source(method),
    };
  }

  #parameter(parameter: ParameterOutline): ParameterInfo {
    const { name, type, default: fallback, variadic } = parameter;
    return {
      name,
      type: type && fallback?.text.toLowerCase() === 'null' ? orNull(type) : type,
      default: fallback && this.#default(fallback),
      variadic,
      attributes: this.#attributes(parameter),
      source: this.#source(parameter),
    };
  }

  #property(property: Omit<PropertyOutline, 'visibility'>, visibility: PropertyInfo['visibility']): PropertyInfo {
    return {
      name: property.name,
      visibility,
      static: property.static,
      type: property.type,
      attributes: this.#attributes(property),
      source: this.#source(property),
    };
  }

  #default(snippet: Snippet): { value: StaticValue } {
    const read = once(() => this.#code.expression(snippet, this.#owner));
    return {
      get value() {
        return read();
      },
    };
  }

  #attributes({ attributes }: Declaration): Instantiation[] {
    return attributes ? attributes.map((attribute) => this.#attribute(attribute)) : [];
  }

  #attribute(attribute: AttributeOutline): Instantiation {
    const read = once((): StaticItem[] => {
      const value = attribute.arguments && this.#code.arguments(attribute.arguments, this.#owner);
      if (!value || typeof value !== 'object') return [];
      return value.kind === 'array' ? value.items : [{ key: 0, value }];
    });
    return {
      class: attribute.class,
      get arguments() {
        return read();
      },
      source: this.#source(attribute),
    };
  }

  #source({ line, column }: Place): Source {
    return { file: this.#owner.file, line, column };
  }
}

function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}
