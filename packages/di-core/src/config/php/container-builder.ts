import type { Source } from '../../model/origin.ts';
import { isScalar } from '../../model/value.ts';
import { toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { known, type PhpValue, Unknown } from '../../php/values.ts';
import { readDefinition, serviceScope } from '../schema/definition.ts';
import { reject } from '../schema/scope.ts';
import { argumentAliasOf } from './argument-alias.ts';
import { configureExtension, setParameter } from './container-configurator.ts';
import { createDefinitionObject, handleOnDefinition } from './definition-methods.ts';
import { Draft } from './draft.ts';
import { DraftObject } from './draft-object.ts';
import { SimpleStandIn } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

export function createContainerBuilder(transcript: Transcript): PhpValue {
  return new SimpleStandIn('ContainerBuilder', BUILDER_METHODS, transcript);
}

function setDefinition({ transcript }: SimpleStandIn, [id = null, given = null]: Given, source: Source): PhpValue {
  const definition = known(given);
  if (!(definition instanceof DraftObject)) throw new Unknown('the definition is not known');
  definition.draft.source = source;
  // One object may be registered under several ids.
  if (definition.draft.id !== undefined) transcript.declare(toText(id), definition.draft.copy());
  else transcript.declare(toText(id), definition.draft);
  return definition;
}

function register(values: (given: Given) => Record<string, PhpValue | undefined>): typeof setDefinition {
  return ({ transcript }, [id = null, ...rest], source) => {
    const definition = createDefinitionObject(transcript, values(rest), source);
    if (id instanceof Unknown) transcript.warn(id, source);
    else transcript.declare(toText(id), definition.draft);
    return definition;
  };
}

function setAlias(builder: SimpleStandIn, [id = null, target = null]: Given, source: Source): PhpValue {
  if (target instanceof DraftObject) return setDefinition(builder, [id, target], source);
  return register(() => ({ alias: toText(target) }))(builder, [id], source);
}

function reopen({ transcript }: SimpleStandIn, [id = null]: Given, source: Source): PhpValue {
  return handleOnDefinition(transcript.reopen(toText(id), source), transcript);
}

/** What is not in the input may still be in the container, unless the input is all of it. */
function has(kinds: ('definitions' | 'aliases' | 'parameters')[]): typeof reopen {
  return ({ transcript }, [name = null]) => {
    const { builder, settings } = transcript.context;
    transcript.flush();
    const isFound = kinds.some((kind) => builder[kind].has(toText(name)));
    return isFound || settings.isWhole ? isFound : new Unknown(`whether "${toText(name)}" exists is not known`);
  };
}

function getParameter({ transcript }: SimpleStandIn, [name = null]: Given): PhpValue {
  const value = transcript.context.builder.parameters.get(toText(name))?.value;
  if (value !== undefined && isScalar(value)) return value;
  return transcript.parameters.get(toText(name)) ?? new Unknown(`the parameter "${toText(name)}" is not known here`);
}

function deprecateParameter({ transcript }: SimpleStandIn, given: Given, source: Source): void {
  const [name = '', owner, version, message = 'The parameter "%s" is deprecated.'] = given.map((value) =>
    value === undefined ? value : toText(value),
  );
  const { context } = transcript;
  const parameter = context.builder.parameters.get(name);
  if (parameter) parameter.deprecated = { package: owner, version, message: message.replaceAll('%s', () => name) };
  else {
    const severity = context.settings.isWhole ? 'error' : 'warning';
    reject({ context }, source, `The parameter "${name}" is deprecated before it is set.`, 'Set it first.', severity);
  }
}

function registerForAutoconfiguration({ transcript }: SimpleStandIn, [given = null]: Given, source: Source): PhpValue {
  const { context } = transcript;
  const [type, draft] = [toText(given), new Draft(source)];
  transcript.atEnd(() => {
    const entries = transcript.entriesIn(draft.fields, source);
    const rule = readDefinition(serviceScope({ context }, type), '"_instanceof"', entries, source);
    context.builder.autoconfiguration.set(type, [...(context.builder.autoconfiguration.get(type) ?? []), rule]);
  });
  return handleOnDefinition(draft, transcript);
}

function registerAliasForArgument(
  builder: SimpleStandIn,
  [id = null, type = null, name]: Given,
  source: Source,
): PhpValue {
  return setAlias(builder, [argumentAliasOf(toText(type), toText(name ?? id)), id], source);
}

const remove = ({ transcript }: SimpleStandIn, [id = null]: Given): void => transcript.remove(toText(id));
const passOver = (): void => {};

const BUILDER_METHODS = defineMethods<SimpleStandIn>({
  'register(id, class)': register(([className]) => ({ class: className })),
  'autowire(id, class)': register(([className]) => ({ class: className, autowire: true })),
  'registerChild(id, parent)': register(([parent]) => ({ parent })),
  'setDefinition(id, definition)': setDefinition,
  'getDefinition(id)': reopen,
  'findDefinition(id)': (builder, [id = null], source) => {
    builder.transcript.flush();
    return reopen(builder, [builder.transcript.context.builder.resolveAlias(toText(id)) ?? id], source);
  },
  'removeDefinition(id)': remove,
  'setAlias(alias, id)': setAlias,
  'getAlias(id)': reopen,
  'removeAlias(alias)': remove,
  'registerAliasForArgument(id, type, name)': registerAliasForArgument,
  'registerForAutoconfiguration(interface)': registerForAutoconfiguration,
  'has(id)': has(['definitions', 'aliases']),
  'hasDefinition(id)': has(['definitions']),
  'hasAlias(id)': has(['aliases']),
  'setParameter(name, value)': setParameter,
  'getParameter(name)': getParameter,
  'hasParameter(name)': has(['parameters']),
  'deprecateParameter(name, package, version, message)': deprecateParameter,
  'loadFromExtension(extension, values)': configureExtension,
  'prependExtensionConfig(name, config)': (builder, [name, config], source) =>
    configureExtension(builder, [name, config, true], source),
  'addResource()': passOver,
  'addObjectResource()': passOver,
  'setResourceTracking()': passOver,
  'compile()': passOver,
});
