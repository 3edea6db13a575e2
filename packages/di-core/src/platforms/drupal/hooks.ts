import { join } from 'node:path';
import type { EventContext, Finding, Registration } from '../../analysis/events/registration.ts';
import type { Instantiation, StaticValue } from '../../classes/class-info.ts';
import { isStatic } from '../../classes/static-value.ts';
import type { Package } from '../../config/packages.ts';
import { walkFiles } from '../../files/walk-files.ts';
import { groupBy } from '../../model/group-by.ts';
import type { Source } from '../../model/origin.ts';
import { scanFunctions } from './scan-functions.ts';

const HOOK_PREFIX = 'drupal_hook.';

const ATTRIBUTES = 'Drupal\\Core\\Hook\\Attribute\\';
const PROCEDURAL_CALL = 'Drupal\\Core\\Extension\\ProceduralCall';
const PROCEDURAL_FILE = /\.(?:module|inc|install|profile)$/;
const NO_FUNCTIONS =
  /^(?:src|tests|js|css|config|templates|migrations|help_topics|images|modules|themes|node_modules)$/;

interface Implementation extends Pick<Registration, 'service' | 'method' | 'via' | 'source' | 'methodSource'> {
  hook: string;
  module: string;
  /** The `order` of its attribute, from Drupal 11.2. */
  order?: StaticValue;
}

/** A place that may change the order of some hooks. */
interface Reordering {
  hooks: string[];
  source: Source;
}

/** From Drupal 11.1, methods with `#[Hook]` implement hooks, beside the functions that are named after them. */
export function findHooks(context: EventContext): Finding[] {
  if (!context.classes.find(`${ATTRIBUTES}Hook`)) return [];
  const modules = context.packages.all.filter(({ isRoot }) => !isRoot);
  const reorderings: Reordering[] = [];
  const methods = hookMethods(context, reorderings);
  const known = new Set(methods.map(({ hook }) => hook));
  const functions = modules.flatMap((module) => hookFunctions(context, module, known, reorderings));
  const places = new Map(modules.map(({ name }, place) => [name, place]));
  const placeOf = ({ module }: Implementation): number => places.get(module) ?? places.size;

  return [...groupBy([...functions, ...methods], ({ hook }) => hook)].flatMap(([hook, implementations]) => {
    const relative = implementations.flatMap(({ order, source }) =>
      order && endOf(order) === 0 ? (source ?? []) : [],
    );
    const sources = [...reorderings.flatMap(({ hooks, source }) => (hooks.includes(hook) ? source : [])), ...relative];
    const kind = { orderedBy: 'modules' as const, reorderedAt: sources.length > 0 ? sources : undefined };
    return implementations
      .sort((a, b) => endOf(a.order) - endOf(b.order) || placeOf(a) - placeOf(b))
      .map(({ hook: _, module, order, ...listener }) => ({
        ...listener,
        event: HOOK_PREFIX + hook,
        priority: null,
        kind,
      }));
  });
}

export function markIfHook(finding: Finding): Finding {
  return finding.event?.startsWith(HOOK_PREFIX) ? { ...finding, kind: { orderedBy: 'modules' } } : finding;
}

/** -1 for `Order::First`, 1 for `Order::Last`, and else 0. */
function endOf(order: StaticValue | undefined): number {
  return isStatic(order, 'enum') ? (order.name.endsWith('::First') ? -1 : 1) : 0;
}

function hookMethods({ builder, classes }: EventContext, reorderings: Reordering[]): Implementation[] {
  return [...builder.definitions].flatMap(([id, { class: className, declaredId }]) => {
    const [name = '', owner = ''] = /^Drupal\\(\w+)\\Hook\\.+/.exec(declaredId ?? id) ?? [];
    const info = name && className ? classes.find(name) : undefined;
    if (!info) return [];
    const methods = classes.hasMarkedMethods(name) ? [...classes.methods(name)] : [];
    return [info, ...methods.filter(({ visibility }) => visibility === 'public')].flatMap((member) =>
      member.attributes.flatMap((attribute): Implementation | [] => {
        const { source } = attribute;
        const hook = attribute.class.startsWith(ATTRIBUTES) ? argumentOf(attribute, 0, 'hook') : undefined;
        if (typeof hook !== 'string') return [];
        if (/(?:Reorder|Remove)Hook$/.test(attribute.class)) reorderings.push({ hooks: [hook], source });
        if (attribute.class !== `${ATTRIBUTES}Hook`) return [];
        const method = member === info ? String(argumentOf(attribute, 1, 'method') || '__invoke') : member.name;
        const module = String(argumentOf(attribute, 2, 'module') ?? owner);
        const order = argumentOf(attribute, 3, 'order') ?? undefined;
        return { hook, module, order, service: builder.resolveAlias(name) ?? id, method, via: 'attribute', source };
      }),
    );
  });
}

function argumentOf({ arguments: given }: Instantiation, position: number, name: string): StaticValue | undefined {
  return given.find(({ key }) => key === position || key === name)?.value;
}

/** Any function with its module's prefix could be a hook. Those count that say so, or that a method implements too. */
function hookFunctions(
  { builder, files }: EventContext,
  { name: module, folder }: Package,
  known: ReadonlySet<string>,
  reorderings: Reordering[],
): Implementation[] {
  const service = builder.has(PROCEDURAL_CALL) ? PROCEDURAL_CALL : (builder.resolveAlias('module_handler') ?? '');
  if (!builder.has(service) || !files.isFile(join(folder, `${module}.info.yml`))) return [];
  const found = walkFiles(files, folder, {
    skip: ({ name, isFolder }) => (isFolder ? NO_FUNCTIONS.test(name) : !PROCEDURAL_FILE.test(name)),
  });
  return found.flatMap(({ path }) =>
    (files.facts(path, scanFunctions) ?? []).flatMap(({ name, line, isDocumented, strings }): Implementation | [] => {
      const hook = name.slice(module.length + 1);
      const isHook = name.startsWith(`${module}_`) && !/^(?:update_\d|preprocess_)/.test(hook);
      if (!isHook || !(isDocumented || known.has(hook))) return [];
      files.contribute(path, 'classes');
      const source = { file: files.nameOf(path), line };
      if (strings) reorderings.push({ hooks: strings, source });
      return { hook, module, service, method: name, via: 'function', source, methodSource: source };
    }),
  );
}
