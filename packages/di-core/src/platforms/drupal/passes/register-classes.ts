import { join } from 'node:path';
import type { ClassIndex } from '../../../classes/class-index.ts';
import type { ClassInfo, Instantiation } from '../../../classes/class-info.ts';
import { walkFiles } from '../../../files/walk-files.ts';
import type { Definition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { unknownValue } from '../../../model/value.ts';
import { define } from '../../define.ts';
import type { ProjectContext } from '../../platform.ts';
import type { Extension } from '../extensions.ts';
import { namespaceOf } from '../packages.ts';
import type { Site } from '../site.ts';

type Namespace = readonly [prefix: string, folder: string];

const HOOK = 'Drupal\\Core\\Hook\\Attribute\\Hook';
const COMMAND = 'Symfony\\Component\\Console\\Attribute\\AsCommand';

/** A class in an extension's `src/Hook` that has `#[Hook]` is an autowired service. */
export function registerHookClasses(context: ProjectContext, extensions: readonly Extension[]): void {
  registerMarked(context, extensions.map(namespaceOf), 'Hook', HOOK);
}

/** So is a class with `#[AsCommand]` in the `Command` folder of a module or of one of core's components. */
export function registerCommands(context: ProjectContext, { core, modules }: Site): void {
  const components = core ? context.files.list(join(core, 'lib', 'Drupal', 'Core')) : [];
  const inCore = components.map(({ name, path }): Namespace => [`Drupal\\Core\\${name}\\`, path]);
  for (const definition of registerMarked(context, [...modules.map(namespaceOf), ...inCore], 'Command', COMMAND))
    if (definition.class)
      definition.tags = [
        ...definition.tags,
        { name: 'console.command', attributes: {}, origin: definition.class.origin },
      ];
}

/** In some versions, one service calls the hooks that are functions. */
export function registerProceduralCall({ builder, classes }: ProjectContext): void {
  const info = classes.find('Drupal\\Core\\Extension\\ProceduralCall');
  if (!info) return;
  const origin: Origin = { kind: 'defaults', via: 'Drupal', source: info.source };
  const parts = { class: info.name, arguments: [unknownValue('the files that hold hooks')] };
  builder.setDefinition(info.name, define(origin, parts));
}

/** Gives the services that it has made. A class that is a service already stays as it is declared. */
function registerMarked(
  context: ProjectContext,
  namespaces: readonly Namespace[],
  below: string,
  type: string,
): Definition[] {
  const { builder, classes, files } = context;
  const made: Definition[] = [];
  for (const [prefix, folder] of namespaces) {
    for (const { name } of walkFiles(files, join(folder, below))) {
      if (!name.endsWith('.php')) continue;
      const info = classes.find(`${prefix}${below}\\${name.slice(0, -'.php'.length).replaceAll('/', '\\')}`);
      const mark = info?.kind === 'class' && !builder.has(info.name) ? firstMark(classes, info, type) : undefined;
      if (!info || !mark) continue;
      const origin: Origin = { kind: 'attribute', source: mark.source, via: mark.class };
      const definition = { ...define(origin, { class: info.name, autowire: true }), source: info.source };
      builder.setDefinition(info.name, definition);
      made.push(definition);
    }
  }
  return made;
}

function firstMark(classes: ClassIndex, info: ClassInfo, type: string): Instantiation | undefined {
  const isMark = ({ class: name }: Instantiation): boolean => classes.isSubtype(name, type) === 'yes';
  const onClass = info.attributes.find(isMark);
  if (onClass || !classes.hasMarkedMethods(info.name)) return onClass;
  const methods = [...classes.methods(info.name)].filter(({ visibility }) => visibility === 'public');
  return methods.flatMap(({ attributes }) => attributes).find(isMark);
}
