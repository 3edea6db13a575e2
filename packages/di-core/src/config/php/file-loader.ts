import { isAbsolute, join } from 'node:path';
import { toArray, toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { known, type PhpValue, Unknown } from '../../php/values.ts';
import { importFile } from './container-configurator.ts';
import { DraftObject } from './draft-object.ts';
import { relativeToFile } from './paths.ts';
import { SimpleStandIn } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

/** `$loader`, or a loader that the code makes, which looks in the first of its locator's `folders`. */
export function createFileLoader(transcript: Transcript, folders: PhpValue = null): PhpValue {
  const [folder = null] = toArray(folders).values();
  const load: typeof importFile = (loader, [resource = null, ...rest], source) => {
    const path = toText(resource);
    importFile(loader, [folder === null || isAbsolute(path) ? path : join(toText(folder), path), ...rest], source);
  };
  const methods = defineMethods<SimpleStandIn>({
    'import(resource, type, ignoreErrors)': load,
    'load(resource, type)': load,
    'registerClasses(prototype, namespace, resource, exclude)': (_, given, source) => {
      const [prototype = null, namespace = null, resource = null, exclude = null] = given.map((one) =>
        known(one ?? null),
      );
      if (!(prototype instanceof DraftObject)) throw new Unknown('the definition is not known');
      const rule = prototype.draft.copy();
      rule.source = source;
      rule.set('resource', relativeToFile(transcript.context, resource), source);
      rule.set('exclude', relativeToFile(transcript.context, exclude), source);
      transcript.declare(toText(namespace), rule);
    },
  });
  return new SimpleStandIn('FileLoader', methods, transcript);
}
