import { registerAutoconfiguration } from '../../../config/attributes/autoconfigure.ts';
import type { Compilation } from '../../compilation.ts';
import { autoconfiguredClassOf } from '../../wiring/service-class.ts';

/** Turns `#[Autoconfigure]` on a service's class into a rule for all autoconfigured services of that type. */
export function readAutoconfigureAttributes(compilation: Compilation): void {
  compilation.builder.definitions.forEach((definition) => {
    const info = autoconfiguredClassOf(compilation, definition);
    if (info?.attributes.length) registerAutoconfiguration(compilation, info);
  });
}
