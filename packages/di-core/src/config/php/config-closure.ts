import type { Source } from '../../model/origin.ts';
import { evaluateArguments } from '../../php/calls.ts';
import type { Closure } from '../../php/closure.ts';
import { toText } from '../../php/conversions.ts';
import { sourceOf } from '../../php/frame.ts';
import { resolveClassName, shortName } from '../../php/names.ts';
import type { Parameter } from '../../php/syntax-tree.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { configureBundle } from '../conditionally.ts';
import { aliasOfConfigBuilder, ConfigBuilder } from './config-builder.ts';
import { createContainerBuilder } from './container-builder.ts';
import { createContainerConfigurator } from './container-configurator.ts';
import { createFileLoader } from './file-loader.ts';
import { Sink } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

/** What Symfony passes by type, and before 5.3 passed in this order. */
const ARGUMENTS = [
  { type: /^ContainerConfigurator$/, create: createContainerConfigurator },
  { type: /^ContainerBuilder$/, create: createContainerBuilder },
  { type: /FileLoader$/, create: createFileLoader },
];

/** Calls the closure that a config file returns, and gives its result. */
export function callConfigClosure(closure: Closure, transcript: Transcript): PhpValue {
  const { environment } = transcript.context.settings;
  if (!appliesIn(closure, environment)) return null;
  const source: Source = sourceOf(closure.parts, closure.scope.frame);
  const given = closure.parts.arguments.map((parameter, position): PhpValue => {
    const type = typeOf(parameter, closure);
    if (parameter.name.name === 'env' && !type.includes('\\')) return environment;
    const known = type ? ARGUMENTS.find((argument) => argument.type.test(shortName(type))) : ARGUMENTS[position];
    return known ? known.create(transcript) : createOther(type, transcript);
  });
  // A closure that takes only a router's configurator, or the like, declares no service.
  const isForOthers =
    given.some((one) => one instanceof Sink) && given.every((one) => one instanceof Sink || one === environment);
  // A bundle's config is not shown, so an unknown condition in it earns no warning.
  transcript.run.explores ||= given.some((one) => one instanceof ConfigBuilder);
  return isForOthers ? null : closure.invoke({ arguments: PhpArray.list(given), source });
}

function createOther(type: string, transcript: Transcript): PhpValue {
  const alias = aliasOfConfigBuilder(type);
  if (alias === undefined) return new Sink(type);
  const builder = new ConfigBuilder(type, transcript.run.suppositions);
  transcript.atEnd(() =>
    configureBundle(transcript.context.builder, alias, { kind: 'object', object: builder }, 'last'),
  );
  return builder;
}

function typeOf({ type }: Parameter, { scope }: Closure): string {
  return type?.kind === 'name' && type.name ? resolveClassName(scope.frame.names, type.name) : '';
}

/** By its `#[When]` and `#[WhenNot]` attributes. */
function appliesIn({ parts, scope }: Closure, environment: string): boolean {
  const namedBy = (attribute: string): string[] =>
    (parts.attrGroups ?? [])
      .flatMap((group) => group.attrs)
      .filter(({ name }) => shortName(resolveClassName(scope.frame.names, name)) === attribute)
      .map(({ args }) => evaluateArguments(args, parts, scope).arguments.values()[0])
      .map((value) => toText(value ?? new Unknown(`#[${attribute}] names no environment`)));
  const only = namedBy('When');
  return (only.length === 0 || only.includes(environment)) && !namedBy('WhenNot').includes(environment);
}
