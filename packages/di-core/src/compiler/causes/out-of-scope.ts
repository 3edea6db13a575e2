// `_defaults` and `bind` reach only their own file or `when@` block, and many a failure comes from expecting more.
import type { Builder } from '../../model/builder.ts';
import type { Definition } from '../../model/definition.ts';
import { placeText, type Source } from '../../model/origin.ts';

/** For a service that is not autowired, while `_defaults` nearby turn that on. */
export function autowiringOutOfScope(builder: Builder, { autowire, source }: Definition): string | undefined {
  const stated = builder.scopes.defaults.flatMap((it) => (it.autowire?.value ? (it.autowire.origin.source ?? []) : []));
  const place = autowire ? undefined : nearest(stated, source);
  if (!place || !source) return undefined;
  return `It is not autowired: the _defaults at ${placeText(place)} ${limitOf(place, source)}. Repeat them there.`;
}

/** For a parameter with no value, while a binding nearby has its name. */
export function bindingOutOfScope(
  builder: Builder,
  { source, bindings }: Definition,
  name: string,
): string | undefined {
  const stated = builder.scopes.defaults
    .flatMap((it) => it.bindings)
    .filter((binding) => binding.key.endsWith(`$${name}`) && !bindings.includes(binding));
  const place = nearest(
    stated.flatMap(({ origin }) => origin.source ?? []),
    source,
  );
  if (!place || !source) return undefined;
  return `$${name} is bound at ${placeText(place)}, but those _defaults ${limitOf(place, source)}. Repeat the binding there.`;
}

/** For a binding that matches nothing, while a service beyond its reach has such a parameter. */
export function serviceOutOfScope(binding: Source, name: string, id: string, service: Source): string {
  return `"${id}" has a parameter ${name}, but bindings ${limitOf(binding, service)}. Declare that service again beside the binding, or bind a parameter and override that.`;
}

function limitOf(rule: Source, service: Source): string {
  return rule.file === service.file
    ? 'do not pass between a when@ block and the rest of the file'
    : `reach only their own file, not ${service.file}`;
}

/** In the same file, else in the same top folder: a bundle's own rules are no concern of the app's. */
function nearest(places: readonly Source[], source: Source | undefined): Source | undefined {
  const topOf = ({ file }: Source): string => file.slice(0, file.indexOf('/') + 1);
  if (!source || topOf(source) === 'vendor/') return undefined;
  return places.find(({ file }) => file === source.file) ?? places.find((place) => topOf(place) === topOf(source));
}
