import type { Definition } from '../../../model/definition.ts';
import { isSince } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';

/** A type under `_instanceof` must exist. Since 8.0, so must the class that an id stands for. */
export function checkNamedTypes(compilation: Compilation): void {
  const { builder, settings } = compilation;
  if (settings.dialect.namesClassesByModule) return;
  const checked = new Set<Definition['conditionals']>();
  for (const [id, definition] of builder.where((it) => it.conditionals || it.class?.origin.kind === 'id')) {
    if (isRefusedId(compilation, definition)) reportId(compilation, id, definition);
    if (!definition.class || checked.has(definition.conditionals)) continue;
    checked.add(definition.conditionals);
    for (const [type, rule] of definition.conditionals ?? []) checkRule(compilation, type, rule);
  }
}

/** A child's id was refused in every version, since it could also be meant to inherit its class. */
export function isRefusedId({ classes, settings: { version } }: Compilation, definition: Definition): boolean {
  const name = definition.class?.origin.kind === 'id' ? definition.class.value : undefined;
  const isChecked = definition.parent !== undefined || isSince(version, 8);
  return name !== undefined && isChecked && classes.missingFile(name) !== undefined;
}

function reportId({ builder, classes }: Compilation, id: string, { source }: Definition): void {
  builder.report({
    severity: 'error',
    code: 'missing-class',
    message: `The id "${id}" names a class that does not exist.`,
    hint: `It belongs in ${classes.missingFile(id)}. Check its spelling, or give the service an id that is no class name.`,
    ids: [id],
    source,
  });
}

function checkRule({ builder, classes }: Compilation, type: string, { source }: Definition): void {
  const file = classes.missingFile(type);
  if (file === undefined) return;
  builder.report({
    severity: 'error',
    code: 'missing-class',
    message: `"_instanceof" names the type "${type}", which does not exist.`,
    hint: `It belongs in ${file}. Check its spelling, or remove the rule.`,
    source,
  });
}
