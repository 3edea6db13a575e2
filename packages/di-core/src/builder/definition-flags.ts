import {
  createDefinition,
  type Deprecation,
  type Flag,
  type Definition as Model,
  type TagAttribute,
} from '../model/definition.ts';
import { declaredAt, type Fact, type Origin } from '../model/origin.ts';
import type { Untyped } from '../runtime/provider.ts';
import { callSite } from './call-site.ts';
import { type DeprecationArguments, describeDeprecation, toDeprecation } from './deprecation.ts';
import { MODEL } from './model-key.ts';

type Attributes = Record<string, Untyped>;

/** The part of a `Definition` that says how the container treats the service: its flags, tags and deprecation. */
export abstract class DefinitionFlags {
  [MODEL]: Model = createDefinition(callSite());

  setPublic(value = true): this {
    return this.#set('public', value);
  }

  isPublic(): boolean {
    return this[MODEL].public?.value ?? false;
  }

  isPrivate(): boolean {
    return !this.isPublic();
  }

  setShared(value = true): this {
    return this.#set('shared', value);
  }

  isShared(): boolean {
    return this[MODEL].shared?.value ?? true;
  }

  setLazy(value = true): this {
    return this.#set('lazy', value);
  }

  isLazy(): boolean {
    return this[MODEL].lazy?.value ?? false;
  }

  setAbstract(value = true): this {
    return this.#set('abstract', value);
  }

  isAbstract(): boolean {
    return this[MODEL].abstract?.value ?? false;
  }

  /** The application supplies the object with `container.set()`, so it becomes public too. */
  setSynthetic(value = true): this {
    if (value && !this[MODEL].public) this.setPublic(true);
    return this.#set('synthetic', value);
  }

  isSynthetic(): boolean {
    return this[MODEL].synthetic?.value ?? false;
  }

  setAutowired(value = true): this {
    return this.#set('autowire', value);
  }

  isAutowired(): boolean {
    return this[MODEL].autowire?.value ?? false;
  }

  setAutoconfigured(value = true): this {
    return this.#set('autoconfigure', value);
  }

  isAutoconfigured(): boolean {
    return this[MODEL].autoconfigure?.value ?? false;
  }

  setDeprecated(...given: DeprecationArguments): this {
    const deprecation = toDeprecation('service', given);
    this[MODEL].deprecated = deprecation && fact(deprecation);
    return this;
  }

  isDeprecated(): boolean {
    return this[MODEL].deprecated !== undefined;
  }

  getDeprecation(id: string): Deprecation | null {
    return describeDeprecation(this[MODEL].deprecated?.value, id);
  }

  addTag(name: string, attributes: Record<string, TagAttribute> = {}): this {
    this[MODEL].tags = [...this[MODEL].tags, { name, attributes: { ...attributes }, origin: here() }];
    return this;
  }

  hasTag(name: string): boolean {
    return this[MODEL].tags.some((tag) => tag.name === name);
  }

  /** The attributes of each tag of this name. */
  getTag(name: string): Attributes[] {
    return this[MODEL].tags.filter((tag) => tag.name === name).map((tag) => tag.attributes);
  }

  getTags(): Record<string, Attributes[]> {
    return Object.fromEntries(this[MODEL].tags.map(({ name }) => [name, this.getTag(name)]));
  }

  setTags(tags: Record<string, Attributes[]>): this {
    this.clearTags();
    for (const [name, list] of Object.entries(tags)) for (const attributes of list) this.addTag(name, attributes);
    return this;
  }

  clearTag(name: string): this {
    this[MODEL].tags = this[MODEL].tags.filter((tag) => tag.name !== name);
    return this;
  }

  clearTags(): this {
    this[MODEL].tags = [];
    return this;
  }

  #set(flag: Flag, value: boolean): this {
    this[MODEL][flag] = fact(value);
    return this;
  }
}

export function here(): Origin {
  return declaredAt(callSite());
}

export function fact<T>(value: T): Fact<T> {
  return { value, origin: here() };
}
