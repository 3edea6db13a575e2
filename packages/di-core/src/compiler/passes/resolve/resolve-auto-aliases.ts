import { ParameterResolver } from '../../../model/parameter-resolver.ts';
import type { Compilation } from '../../compilation.ts';

/** A service tagged `auto_alias` becomes an alias of the id that the tag's `format` spells, if there is such an id. */
export function resolveAutoAliases({ builder }: Compilation): void {
  const parameters = new ParameterResolver((name) => builder.parameters.get(name));
  for (const [id, definition] of builder.definitions) {
    for (const { name, attributes, origin } of definition.tags) {
      if (name !== 'auto_alias' || typeof attributes.format !== 'string') continue;
      const target = parameters.resolve(attributes.format);
      if (typeof target === 'string' && builder.has(target))
        builder.setAlias(id, { target, public: definition.public, origin });
    }
  }
}
