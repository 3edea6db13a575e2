import { isEnvName, replacePlaceholders } from '../model/placeholders.ts';
import { didYouMean } from '../model/suggest.ts';
import { CONVERSIONS } from './env-conversions.ts';
import { ContainerException, EnvNotFoundException, sentences } from './exceptions.ts';
import type { Untyped } from './provider.ts';

export interface EnvOptions {
  /** Where `%env()%` reads from. Default: `process.env`, where there is one. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Processors of your own, by prefix. */
  envProcessors?: Readonly<Record<string, (value: Untyped) => unknown>>;
}

/** The outermost processor decides the type. */
export type EnvValue<Name extends string> = Name extends `${'int' | 'float'}:${string}`
  ? number
  : Name extends `${'bool' | 'not' | 'defined'}:${string}`
    ? boolean
    : Name extends `${'string' | 'trim' | 'base64' | 'file' | 'resolve' | 'urlencode'}:${string}`
      ? string
      : Name extends `csv:${string}`
        ? string[]
        : Name extends `${string}:${string}`
          ? Untyped
          : string;

interface Parameters {
  hasParameter(name: string): boolean;
  getParameter(name: string): unknown;
}

/** Reads 'int:default:app.port:PORT' from right to left. No message quotes a value, which may be a secret. */
export function readEnv(expression: string, options: EnvOptions, parameters: Parameters): unknown {
  const read = (rest: string): unknown => readEnv(rest, options, parameters);
  const readIfSet = (rest: string): unknown => {
    try {
      return read(rest) ?? '';
    } catch (error) {
      if (error instanceof EnvNotFoundException) return '';
      throw error;
    }
  };
  const [prefix, rest] = splitPrefix(expression);
  if (rest === undefined) return readVariable(prefix, options, parameters);
  const [argument, variable = ''] = splitPrefix(rest);
  const custom = options.envProcessors;
  if (custom && Object.hasOwn(custom, prefix)) return custom[prefix]?.(read(rest));

  switch (prefix) {
    case 'defined':
      return readIfSet(rest) !== '';
    case 'default': {
      const value = readIfSet(variable);
      if (value !== '') return value;
      return argument === '' ? null : parameters.getParameter(argument);
    }
    case 'key': {
      const map = Object(read(variable));
      if (Object.hasOwn(map, argument)) return map[argument];
      throw new EnvNotFoundException(`%env(${variable})% has no key "${argument}".`);
    }
    case 'resolve': {
      const lookUp = (name: string): unknown =>
        isEnvName(name) ? read(name.slice(4, -1)) : parameters.getParameter(name);
      return replacePlaceholders(String(read(rest)), (name) => String(lookUp(name)), '%');
    }
    default:
      return convert(prefix, rest, read);
  }
}

function splitPrefix(expression: string): [string, string?] {
  const colon = expression.indexOf(':');
  return colon < 0 ? [expression] : [expression.slice(0, colon), expression.slice(colon + 1)];
}

function readVariable(name: string, { env = globalThis.process?.env }: EnvOptions, parameters: Parameters): unknown {
  const value = env && Object.hasOwn(env, name) ? env[name] : undefined;
  if (value !== undefined) return value;
  if (parameters.hasParameter(`env(${name})`)) return parameters.getParameter(`env(${name})`);
  throw new EnvNotFoundException(
    `The environment variable "${name}" is not set. Set it, or give it a default in the parameter "env(${name})".`,
  );
}

function convert(prefix: string, rest: string, read: (rest: string) => unknown): unknown {
  const conversion = CONVERSIONS.get(prefix);
  if (!conversion) {
    const hint = didYouMean(prefix, CONVERSIONS.keys()) ?? 'Pass your own in the option "envProcessors".';
    throw new ContainerException(sentences(`%env(${prefix}:${rest})% uses the unknown processor "${prefix}".`, hint));
  }
  const value = read(rest);
  if (value === null) return prefix === 'not' ? true : null;
  const [expected, apply] = conversion;
  const converted = apply(value);
  if (converted === undefined)
    throw new ContainerException(`%env(${prefix}:${rest})% fails: ${rest} is not ${expected}.`);
  return converted;
}
