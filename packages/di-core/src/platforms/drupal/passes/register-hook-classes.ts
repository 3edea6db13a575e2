import { join } from 'node:path';
import type { ClassIndex } from '../../../classes/class-index.ts';
import type { ClassInfo, Instantiation } from '../../../classes/class-info.ts';
import { walkFiles } from '../../../files/walk-files.ts';
import { createDefinition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import type { ProjectContext } from '../../platform.ts';
import type { Extension } from '../extensions.ts';
import { namespaceOf } from '../packages.ts';

const HOOK = 'Drupal\\Core\\Hook\\Attribute\\Hook';

/** A class in an extension's `src/Hook` that has `#[Hook]` is an autowired service, unless it is declared as one. */
export function registerHookClasses(context: ProjectContext, extensions: readonly Extension[]): void {
  const { builder, classes, files } = context;
  for (const extension of extensions) {
    const [namespace, src] = namespaceOf(extension);
    classes.reader?.addNamespace?.(namespace, src);
    for (const { name } of walkFiles(files, join(src, 'Hook'))) {
      if (!name.endsWith('.php')) continue;
      const info = classes.find(`${namespace}Hook\\${name.slice(0, -'.php'.length).replaceAll('/', '\\')}`);
      const hook = info?.kind === 'class' && !builder.has(info.name) ? firstHookOf(classes, info) : undefined;
      if (!info || !hook) continue;
      const origin: Origin = { kind: 'attribute', source: hook.source, via: hook.class };
      const parts = { class: { value: info.name, origin }, autowire: { value: true, origin } };
      builder.setDefinition(info.name, { ...createDefinition(info.source), ...parts });
    }
  }
}

/** In some versions, one service calls the hooks that are functions. */
export function registerProceduralCall({ builder, classes }: ProjectContext): void {
  const info = classes.find('Drupal\\Core\\Extension\\ProceduralCall');
  if (!info) return;
  const origin: Origin = { kind: 'defaults', via: 'Drupal', source: info.source };
  const includes = { key: 0, value: { kind: 'unknown', reason: 'the files that hold hooks' } as const, origin };
  const parts = { class: { value: info.name, origin }, arguments: [includes] };
  builder.setDefinition(info.name, { ...createDefinition(info.source), ...parts });
}

function firstHookOf(classes: ClassIndex, info: ClassInfo): Instantiation | undefined {
  const isHook = ({ class: name }: Instantiation): boolean => classes.isSubtype(name, HOOK) === 'yes';
  const onClass = info.attributes.find(isHook);
  if (onClass || !classes.hasMarkedMethods(info.name)) return onClass;
  const methods = [...classes.methods(info.name)].filter(({ visibility }) => visibility === 'public');
  return methods.flatMap(({ attributes }) => attributes).find(isHook);
}
