import { Translator } from '../config/php/translator.ts';
import { serviceScope } from '../config/schema/definition.ts';
import { readValue } from '../config/schema/values.ts';
import { copyDefinition, type Definition } from '../model/definition.ts';
import type { Source } from '../model/origin.ts';
import { isKind, isScalar, unknownValue, type Value } from '../model/value.ts';
import { mapValue, replaceValues } from '../model/walk.ts';
import { EnumCase, PhpArray, type PhpValue, Unknown } from '../php/values.ts';
import { ArgumentObject } from './argument-object.ts';
import { DefinitionObject } from './definition-object.ts';
import type { Following } from './following.ts';

/** No service can have such an id, so it cannot be mistaken for one. */
const INLINE_PREFIX = '\0inline.';

/** Turns PHP values into the model's and back. A definition keeps one object, however often it is asked for. */
export class ModelValues {
  readonly #code: Following;
  readonly #translator: Translator;
  readonly #objects = new Map<Definition, DefinitionObject>();
  /** The definitions that are arguments, until their owners are known. */
  readonly #inline = new Map<string, Definition>();
  #isSettled = true;

  constructor(code: Following) {
    this.#code = code;
    this.#translator = new Translator(code.context.files.root, code.program.run, () => {});
  }

  toModel(value: PhpValue, source: Source): Value {
    const scope = serviceScope({ context: this.#code.context }, '');
    return readValue(scope, this.#translator.translate(value, source, { quiet: true }));
  }

  fromModel(value: Value, onChange?: (value: Value) => void): PhpValue {
    if (isScalar(value)) return value;
    if (value.kind === 'unknown') return new Unknown(value.reason);
    if (value.kind === 'constant' || value.kind === 'enum') {
      const constant = this.#code.program.constant(value.name);
      if (constant !== undefined) return constant;
      return value.kind === 'enum' ? new EnumCase(value.name) : new Unknown(`the constant ${value.name} is not known`);
    }
    if (value.kind === 'array') {
      const array = new PhpArray();
      for (const { key, value: entry, origin } of value.items) array.set(key, this.fromModel(entry), origin?.source);
      return array;
    }
    const anonymous = isKind(value, 'reference') && !value.as && this.#anonymous(value.id);
    return anonymous ? this.objectOf(anonymous) : new ArgumentObject(value, this.#code, onChange);
  }

  objectOf(definition: Definition): DefinitionObject {
    let object = this.#objects.get(definition);
    if (!object) {
      object = new DefinitionObject(definition, this.#code);
      this.#objects.set(definition, object);
    }
    return object;
  }

  /** After passes of our own, which may have made a child an ordinary definition. */
  forgetObjects(): void {
    this.#objects.clear();
  }

  inlineIdOf(definition: Definition): string {
    const id = INLINE_PREFIX + this.#inline.size;
    this.#inline.set(id, definition);
    this.#isSettled = false;
    return id;
  }

  /** Registers each definition that is an argument as its owner's, and parts those that stand under several ids. */
  settle(): void {
    const { builder } = this.#code.context;
    if (this.#isSettled && new Set(builder.definitions.values()).size === builder.definitions.size) return;
    const ids = new Map<Definition, string>();
    for (const [id, definition] of builder.definitions) {
      if (ids.has(definition)) builder.definitions.set(id, copyDefinition(definition));
      else ids.set(definition, id);
    }
    if (this.#isSettled) return;
    this.#isSettled = true;
    const named = (value: Value, owner: string, holder?: Definition): Value => {
      const inline = isKind(value, 'reference') && this.#inline.get(value.id);
      if (!inline) return value;
      if (!holder) return unknownValue('A definition stands here.');
      if (!ids.has(inline)) {
        inline.conditional = holder.conditional;
        ids.set(inline, builder.addAnonymous(owner, inline));
      }
      return { ...value, id: ids.get(inline) ?? '' };
    };
    const settleIn = (owner: string, holder: Definition): void => {
      const replace = (value: Value): Value => named(value, owner, holder);
      replaceValues(holder, replace);
      for (const binding of holder.bindings) binding.value = mapValue(binding.value, replace);
    };
    for (const [type, rules] of builder.autoconfiguration) for (const rule of rules) settleIn(type, rule);
    // What is added on the way is reached too.
    for (const [id, definition] of builder.definitions) settleIn(definition.owner ?? id, definition);
    for (const [name, parameter] of builder.parameters) {
      parameter.value = mapValue(parameter.value, (value) => named(value, name));
    }
  }

  #anonymous(id: string): Definition | undefined {
    const registered = this.#code.context.builder.definitions.get(id);
    return registered?.owner === undefined ? this.#inline.get(id) : registered;
  }
}
