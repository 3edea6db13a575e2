import { hasTag } from '../../../model/definition.ts';
import { ParameterResolver } from '../../../model/parameter-resolver.ts';
import type { Compilation } from '../../compilation.ts';

/** The `format` of an `auto_alias` tag spells an id. If that id exists, the tagged service becomes its alias. */
export function resolveAutoAliases({ builder }: Compilation): void {
  const parameters = new ParameterResolver((name) => builder.parameters.get(name));
  for (const [id, definition] of builder.where((it) => hasTag(it, 'auto_alias'))) {
    for (const { name, attributes, origin } of definition.tags) {
      if (name !== 'auto_alias') continue;
      if (typeof attributes.format !== 'string') {
        const message = `The tag "auto_alias" of "${id}" has no "format".`;
        builder.report({ severity: 'error', code: 'invalid-definition', message, ids: [id], source: origin.source });
        continue;
      }
      const target = parameters.resolve(attributes.format);
      if (typeof target === 'string' && builder.has(target))
        builder.setAlias(id, { target, public: definition.public, origin });
    }
  }
}
