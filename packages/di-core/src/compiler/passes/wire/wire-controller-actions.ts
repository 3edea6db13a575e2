import { findAttributes, readAttribute } from '../../../classes/attributes.ts';
import type { Method } from '../../../classes/method.ts';
import { hasTag, type Tag } from '../../../model/definition.ts';
import type { Settings } from '../../../model/settings.ts';
import { type Item, reference } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { usesFramework } from '../../framework/type-rules.ts';
import { isBuilt } from '../../reachable.ts';
import { bindParameter } from '../../wiring/bindings.ts';
import { externalId, isOwn, mayBeExternal } from '../../wiring/missing-types.ts';
import { classOf } from '../../wiring/service-class.ts';
import { needOf, type Site, type Slot, sitesOf, slotOf, type Wired } from '../../wiring/site.ts';
import { injectingAttribute, wireByAttribute } from '../../wiring/wire-by-attribute.ts';

const TAG = 'controller.service_arguments';
const NOT_ACTIONS = ['__construct', '__destruct', 'setcontainer'];
/** What the framework's other argument resolvers supply from the request. */
const REQUEST_TYPE =
  /^Symfony\\Component\\(?:HttpFoundation\\(?!RequestStack$|UrlHelper$|UriSigner$)|Uid\\\w+$|.*\\(?:UserInterface|TokenInterface|FlattenException|DebugLoggerInterface)$)/;

const hasControllers = (settings: Settings): boolean => usesFramework(settings) || !!settings.dialect.wiresEveryAction;

/**
 * A controller is public, and is so before its children inherit from it. The kernel does this, so a library's
 * controller stays as declared until an app boots with it.
 */
export function publishControllers({ builder, settings }: Compilation): void {
  if (!settings.application || !hasControllers(settings)) return;
  for (const definition of builder.definitions.values()) {
    const tag = definition.tags.find(({ name }) => name === TAG);
    if (tag && isBuilt(definition) && !definition.public?.value)
      definition.public = { value: true, origin: tag.origin };
  }
}

/** A controller depends on the services that its actions take. They are fetched for each request. */
export function wireControllerActions(compilation: Compilation): void {
  if (!hasControllers(compilation.settings)) return;
  for (const site of sitesOf(compilation, (definition) => hasTag(definition, TAG))) {
    const { definition, classes } = site;
    const tags = definition.tags.filter(({ name }) => name === TAG);
    if (!isBuilt(definition)) continue;
    const info = classOf(site, definition);
    const actions = [...(info ? classes.methods(info.name) : [])].filter(isAction);
    definition.collected = [...(definition.collected ?? []), ...actions.flatMap((it) => servicesOf(site, it, tags))];
  }
}

function isAction({ visibility, abstract, name }: Method): boolean {
  return visibility === 'public' && !abstract && !NOT_ACTIONS.includes(name.toLowerCase());
}

/** Symfony prepares services for every public method, but never asks for those of one that gives no response. */
function isHelper({ settings }: Site, { returnType, attributes, name }: Method): boolean {
  if (settings.dialect.wiresEveryAction || attributes.length > 0 || name === '__invoke') return false;
  return returnType?.kind === 'builtin' && returnType.name !== 'mixed';
}

function servicesOf(site: Site, action: Method, tags: readonly Tag[]): Item[] {
  const takesTypes = site.definition.autowire?.value || tags.some(({ attributes }) => attributes.action === undefined);
  const isAutowired = takesTypes && !isHelper(site, action);
  return action.parameters.flatMap((parameter): Item | [] => {
    const slot = slotOf(parameter, `${action.owner}::${action.name}()`);
    const wired =
      statedByTag(action, slot, tags) ?? bindParameter(site, slot) ?? (isAutowired ? wire(site, slot) : undefined);
    if (!wired) return [];
    const items = [{ key: slot.name, ...wired }];
    return { key: `${action.name}($${slot.name})`, value: { kind: 'locator', items }, origin: wired.origin };
  });
}

function statedByTag(action: Method, slot: Slot, tags: readonly Tag[]): Wired | undefined {
  const tag = tags.find(
    ({ attributes }) =>
      String(attributes.action).toLowerCase() === action.name.toLowerCase() && attributes.argument === slot.name,
  );
  const id = tag?.attributes.id;
  if (typeof id !== 'string') return undefined;
  const value = id.startsWith('?') ? reference(id.slice(1), 'ignore') : reference(id, 'runtime-exception');
  return { value, origin: tag?.origin };
}

/** A type with no service is no failure here: it may be an entity, or a value from the route. */
function wire(site: Site, slot: Slot): Wired | undefined {
  const attribute = injectingAttribute(site, slot);
  if (attribute) return wireByAttribute(site, slot, attribute);
  const need = needOf(site, slot);
  const hasOwnResolver = slot.attributes.some((instance) => !readAttribute(site.classes, instance));
  if (!need.type || hasOwnResolver || REQUEST_TYPE.test(need.type)) return undefined;
  const origin = { kind: 'autowire', source: slot.source, via: need.type } as const;
  const provider = site.providers.find(need);
  if (provider !== undefined)
    return isEntity(site, provider) ? undefined : { value: reference(provider, 'runtime-exception'), origin };
  if (isOwn(site, need.type) || !mayBeExternal(site, need)) return undefined;
  return { value: reference(externalId(need), 'ignore'), origin };
}

/** Doctrine's resolver comes first, also for an entity that a `resource` rule has registered. */
function isEntity({ classes }: Site, type: string): boolean {
  return findAttributes(classes, classes.find(type), ['Entity']).length > 0;
}
