import type { Compilation } from '../../compilation.ts';

const PHP_CLASS_NAME = /^[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*(?:\\[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*)+$/;
const MODULE_EXPORT = /^[^#\s]+#[\w$]+$/;

/** A service with no class whose id is a class name is an instance of that class, even if it has a parent. */
export function resolveClassFromId({ builder, settings }: Compilation): void {
  const className = settings.dialect.namesClassesByModule ? MODULE_EXPORT : PHP_CLASS_NAME;
  for (const [id, definition] of builder.where((it) => !it.class)) {
    if (definition.synthetic?.value || definition.stack || !className.test(id)) continue;
    definition.class = { value: id, origin: { kind: 'id', source: definition.source } };
  }
}
