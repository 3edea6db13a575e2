import type { Source } from '../../model/origin.ts';
import { toBoolean, toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import type { PhpValue } from '../../php/values.ts';
import { relativePath } from './paths.ts';
import { ServicesConfigurator } from './services-configurator.ts';
import { SimpleStandIn } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

export function createContainerConfigurator(transcript: Transcript): PhpValue {
  return new SimpleStandIn('ContainerConfigurator', CONTAINER_METHODS, transcript);
}

export function setParameter({ transcript }: SimpleStandIn, [name = null, value = null]: Given, source: Source): void {
  transcript.setParameter(toText(name), value, source);
}

export function configureExtension(
  { transcript }: SimpleStandIn,
  [name, config = null, prepends = false]: Given,
  source: Source,
): void {
  if (typeof name === 'string') transcript.configureExtension(name, config, source, toBoolean(prepends));
}

export function importFile(
  { transcript }: SimpleStandIn,
  [resource = null, type = null, ignoreErrors = false]: Given,
  source: Source,
): void {
  transcript.import({
    resource: relativePath(transcript.context, toText(resource)),
    type: toText(type) || undefined,
    ignoreErrors: ignoreErrors === 'not_found' ? ignoreErrors : toBoolean(ignoreErrors),
    source,
  });
}

const PARAMETERS_METHODS = defineMethods<SimpleStandIn>({
  'set(name, value)': setParameter,
  '__invoke(name, value)': setParameter,
});

const CONTAINER_METHODS = defineMethods<SimpleStandIn>({
  'services()': ({ transcript }) => new ServicesConfigurator(transcript),
  'parameters()': ({ transcript }) => new SimpleStandIn('ParametersConfigurator', PARAMETERS_METHODS, transcript),
  'import(resource, type, ignoreErrors)': importFile,
  'extension(namespace, config, prepend)': configureExtension,
  'env()': ({ transcript }) => transcript.context.settings.environment,
});
