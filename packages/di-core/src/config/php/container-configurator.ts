import type { Source } from '../../model/origin.ts';
import { toBoolean, toText } from '../../php/conversions.ts';
import type { PhpValue } from '../../php/values.ts';
import { defineApi, type Given, SimpleApiObject } from './api.ts';
import { relativePath } from './paths.ts';
import { ServicesConfigurator } from './services-configurator.ts';
import type { Transcript } from './transcript.ts';

export function createContainerConfigurator(transcript: Transcript): PhpValue {
  return new SimpleApiObject('ContainerConfigurator', CONTAINER_API, transcript);
}

export function setParameter(
  { transcript }: SimpleApiObject,
  [name = null, value = null]: Given,
  source: Source,
): void {
  transcript.setParameter(toText(name), value, source);
}

export function configureExtension(
  { transcript }: SimpleApiObject,
  [name, config = null]: Given,
  source: Source,
): void {
  if (typeof name === 'string') transcript.configureExtension(name, config, source);
}

export function importFile(
  { transcript }: SimpleApiObject,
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

const PARAMETERS_API = defineApi<SimpleApiObject>({
  'set(name, value)': setParameter,
  '__invoke(name, value)': setParameter,
});

const CONTAINER_API = defineApi<SimpleApiObject>({
  'services()': ({ transcript }) => new ServicesConfigurator(transcript),
  'parameters()': ({ transcript }) => new SimpleApiObject('ParametersConfigurator', PARAMETERS_API, transcript),
  'import(resource, type, ignoreErrors)': importFile,
  'extension(namespace, config)': configureExtension,
  'env()': ({ transcript }) => transcript.context.settings.environment,
});
