import type { Source } from '../model/origin.ts';
import type { Instantiation, MethodInfo, ParameterInfo, TypeInfo, Visibility } from './class-info.ts';

/** A method as one class has it. It copies nothing, since a reader may work out a signature only when asked. */
export class Method implements MethodInfo {
  /** The class, interface or trait in which it is written. */
  readonly owner: string;
  /** The method of an ancestor that this one takes the place of. */
  readonly overrides: Method | undefined;
  readonly name: string;
  readonly visibility: Visibility;
  readonly #written: MethodInfo;

  constructor(
    written: MethodInfo,
    owner: string,
    overrides?: Method,
    name = written.name,
    visibility = written.visibility,
  ) {
    this.#written = written;
    this.owner = owner;
    this.overrides = overrides;
    this.name = name;
    this.visibility = visibility;
  }

  overriding(inherited: Method): Method {
    return new Method(this.#written, this.owner, inherited, this.name, this.visibility);
  }

  /** As a class that uses its trait renames it. */
  as(name: string, visibility: Visibility): Method {
    return new Method(this.#written, this.owner, this.overrides, name, visibility);
  }

  get static(): boolean | undefined {
    return this.#written.static;
  }

  get abstract(): boolean | undefined {
    return this.#written.abstract;
  }

  get final(): boolean | undefined {
    return this.#written.final;
  }

  get async(): boolean | undefined {
    return this.#written.async;
  }

  get parameters(): ParameterInfo[] {
    return this.#written.parameters;
  }

  get returnType(): TypeInfo | undefined {
    return this.#written.returnType;
  }

  get attributes(): Instantiation[] {
    return this.#written.attributes;
  }

  get requiredByComment(): boolean | undefined {
    return this.#written.requiredByComment;
  }

  get source(): Source {
    return this.#written.source;
  }
}
