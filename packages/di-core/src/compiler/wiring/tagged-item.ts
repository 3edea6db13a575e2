import { findAttributes } from '../../classes/attributes.ts';
import { argumentName } from '../../classes/type-names.ts';
import type { Definition } from '../../model/definition.ts';
import type { TagQuery } from '../../model/value.ts';
import type { Compilation } from '../compilation.ts';
import { autoconfiguredClassOf, classOf } from './service-class.ts';

/**
 * The priority or the index that a service's class gives it where its tag states none: from a static method, or else
 * from `#[AsTaggedItem]`. The methods are named after the index attribute unless the query names them.
 */
export function defaultOfClass(
  compilation: Compilation,
  definition: Definition,
  query: TagQuery,
  what: 'index' | 'priority',
): string | number | undefined {
  const { classes } = compilation;
  const info = classOf(compilation, definition);
  if (!info || info.kind === 'interface') return undefined;
  const method = classes.method(info.name, methodName(query, what));
  const value = method
    ? classes.reader?.staticResult(info.name, method.name)
    : findAttributes(classes, autoconfiguredClassOf(compilation, definition), ['AsTaggedItem'])[0]?.arguments.get(what);
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (method || (value !== undefined && value !== null)) {
    compilation.builder.report({
      severity: 'warning',
      code: 'not-evaluated',
      message: `The ${what} that ${info.name} gives itself for the tag "${query.tag}" cannot be worked out.`,
      hint: `It is shown with the default ${what}. State it on the tag instead.`,
      source: method?.source ?? info.source,
    });
  }
  return undefined;
}

function methodName({ indexBy = '', defaultIndexMethod, defaultPriorityMethod }: TagQuery, what: string): string {
  // Method names ignore case, so the first letter need not be raised.
  const stem = `getDefault${argumentName(indexBy)}`;
  return what === 'index' ? (defaultIndexMethod ?? `${stem}Name`) : (defaultPriorityMethod ?? `${stem}Priority`);
}
