import type { Source } from '../../model/origin.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { fields } from './config-values.ts';
import { relativeToFile } from './paths.ts';
import type { Transcript } from './transcript.ts';

/** `App::config()`: the same array, with autowiring and autoconfiguration on unless it says otherwise. */
export function withAppDefaults(config: PhpValue, isNested = false): PhpValue {
  return mapEntries(config, (key, value) => {
    if (key.startsWith('when@') && !isNested) return withAppDefaults(value, true);
    const services = value instanceof Unknown ? value.partial : value;
    if (key !== 'services' || !(services instanceof PhpArray)) return value;
    const stated = services.get('_defaults') ?? new PhpArray();
    if (!(stated instanceof PhpArray)) return value;
    const defaults = fields({ autowire: true, autoconfigure: true }).spread(stated);
    const result = services.copy().set('_defaults', defaults);
    return value instanceof Unknown ? value.withPartial(result) : result;
  });
}

/** Applies a returned array, which has the shape of a YAML file. */
export function applyArrayConfig(transcript: Transcript, config: PhpValue, source: Source): void {
  const readable = (value: PhpValue): PhpArray => {
    if (value instanceof Unknown) transcript.warn(value, source);
    const array = value instanceof Unknown ? value.partial : value;
    return array instanceof PhpArray ? array : new PhpArray();
  };
  const withRelativePaths = (entry: PhpValue): PhpValue =>
    mapEntries(entry, (key, value) =>
      key === 'resource' || key === 'exclude' ? relativeToFile(transcript.context, value) : value,
    );

  const all = readable(config);
  const own = new PhpArray();
  for (const [key, value] of all.entries) {
    const at = all.sourceAt(key) ?? source;
    if (key === 'parameters') own.set(key, readable(value), at);
    else if (key === 'services')
      own.set(
        key,
        mapEntries(readable(value), (_, entry) => withRelativePaths(entry)),
        at,
      );
    else if (key === 'imports') {
      const imports = readable(value).copy();
      for (const [position, entry] of imports.entries) {
        const request = typeof entry === 'string' ? fields({ resource: entry }) : entry;
        imports.set(position, withRelativePaths(request));
      }
      own.set(key, imports, at);
    } else if (!String(key).startsWith('when@')) transcript.configureExtension(String(key), value, at);
  }
  transcript.flush();
  transcript.apply(own, source, true);
  const forEnvironment = all.get(`when@${transcript.context.settings.environment}`);
  if (forEnvironment !== undefined) applyArrayConfig(transcript, forEnvironment, source);
}

function mapEntries(array: PhpValue, change: (key: string, value: PhpValue) => PhpValue): PhpValue {
  if (!(array instanceof PhpArray)) return array;
  const result = array.copy();
  for (const [key, value] of array.entries) result.set(key, change(String(key), value));
  return result;
}
