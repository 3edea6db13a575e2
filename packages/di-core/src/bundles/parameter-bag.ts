import { resolve } from 'node:path';
import { declareParameter } from '../config/conditionally.ts';
import type { LoadContext } from '../config/context.ts';
import type { Parameter } from '../model/definition.ts';
import { declaredAt, type Source } from '../model/origin.ts';
import { ParameterResolver } from '../model/parameter-resolver.ts';
import { isEnvName, unescapePercent } from '../model/placeholders.ts';
import { expectArray, toKey, toText } from '../php/conversions.ts';
import { defineMethods } from '../php/method-table.ts';
import { type Call, mapPresent, PhpArray, type PhpValue, Unknown } from '../php/values.ts';
import { BuilderStandIn } from './builder-stand-in.ts';
import type { Following } from './following.ts';
import { DI } from './symfony-names.ts';

/** Where Symfony hands code a placeholder for a variable of the environment, we leave it as it is written. */
export const ENV_PREFIX = '%env(';

/** A container's parameters. */
export class ParameterBagObject extends BuilderStandIn {
  readonly context: LoadContext;

  constructor(context: LoadContext, code: Following) {
    super(`${DI}\\ParameterBag\\EnvPlaceholderParameterBag`, code);
    this.context = context;
  }

  override call(method: string, call: Call): PhpValue {
    return this.dispatch(BAG_METHODS, method, call, (cause) => this.code.lose(cause, call.source));
  }

  get(name: string): PhpValue {
    if (isEnvName(name)) return `%${name}%`;
    const parameter = this.#find(name);
    if (parameter) return this.code.fromModel(parameter.value);
    if (!this.code.isPartial) this.code.program.run.throwIfCaught(`${DI}\\Exception\\ParameterNotFoundException`);
    return new Unknown(`the parameter "${name}" is not known`);
  }

  has(name: string): PhpValue {
    const parameter = this.context.builder.parameters.get(name);
    const isKnown = parameter ? !parameter.conditional : !this.code.isPartial;
    return isKnown ? parameter !== undefined : new Unknown(`whether the parameter "${name}" exists is not known`);
  }

  set(name: string, value: PhpValue, source: Source): void {
    const parameter = { value: this.code.toModel(value, source), origin: declaredAt(source) };
    declareParameter(this.context.builder, name, parameter, this.condition);
  }

  resolve(value: PhpValue): PhpValue {
    const resolver = new ParameterResolver((name) => this.#find(name));
    return mapTexts(value, (text) => (text.includes('%') ? this.code.fromModel(resolver.resolve(text)) : text));
  }

  /** The graph has the kernel's folders relative to the project, and code needs them as they are. */
  #find(name: string): Parameter | undefined {
    const parameter = this.context.builder.parameters.get(name);
    const isFolder =
      /^kernel\.\w+_dir$/.test(name) && typeof parameter?.value === 'string' && !parameter.value.includes('%');
    if (!parameter || !isFolder) return parameter;
    return { ...parameter, value: resolve(this.context.files.root, String(parameter.value)).replaceAll('%', '%%') };
  }
}

/** Changes each string in a value, keys included. */
export function mapTexts(value: PhpValue, change: (text: string) => PhpValue): PhpValue {
  if (typeof value === 'string') return change(value);
  if (!(value instanceof PhpArray)) return value;
  const result = new PhpArray();
  for (const [key, entry] of value.entries) {
    const changed = mapPresent(entry, (one) => mapTexts(one, change));
    result.set(typeof key === 'string' ? toKey(change(key)) : key, changed, value.sourceAt(key));
  }
  return result;
}

const BAG_METHODS = defineMethods<ParameterBagObject>({
  'get(name)': (bag, [name = null]) => bag.get(toText(name)),
  'has(name)': (bag, [name = null]) => bag.has(toText(name)),
  'all()': (bag) => PhpArray.from([...bag.context.builder.parameters.keys()].map((name) => [name, bag.get(name)])),
  'set(name, value)': (bag, [name = null, value = null], source) => bag.set(toText(name), value, source),
  'add(parameters)': (bag, [values = null], source) => {
    for (const [name, value] of expectArray(values).entries) bag.set(String(name), value, source);
  },
  'remove(name)': (bag, [name = null]) => {
    if (!bag.condition) bag.context.builder.parameters.delete(toText(name));
  },
  'resolveValue(value)': (bag, [value = null]) => bag.resolve(value),
  'resolveString(value)': (bag, [value = null]) => bag.resolve(value),
  'escapeValue(value)': (_, [value = null]) =>
    mapTexts(value, (text) => (text.includes(ENV_PREFIX) ? text : text.replaceAll('%', '%%'))),
  'unescapeValue(value)': (_, [value = null]) => mapTexts(value, unescapePercent),
  'setProvidedTypes()': () => {},
  'getEnvPlaceholderUniquePrefix()': () => ENV_PREFIX,
});
