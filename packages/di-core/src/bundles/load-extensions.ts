import { isolated, mergeBuilder } from '../config/conditionally.ts';
import { ConfigBuilder } from '../config/php/config-builder.ts';
import type { Builder } from '../model/builder.ts';
import type { Alias, Definition, Replaced } from '../model/definition.ts';
import { isKind } from '../model/value.ts';
import { callWith, PhpArray, type PhpObject, Unknown } from '../php/values.ts';
import { BuilderObject } from './builder-object.ts';
import { rootOf } from './config-tree/config-classes.ts';
import { readBuilderCalls } from './config-tree/read-builder-calls.ts';
import type { ContainerCode } from './container-code.ts';

/** Gives the configs that an extension is loaded with, in place of those that were written for it. */
export type ReviseConfigs = (alias: string, written: PhpArray) => PhpArray;

/**
 * Lets every extension prepend config, and then load into a container of its own, which is merged into the app's.
 * What the app has declared keeps its place and wins over them all.
 */
export function loadExtensions(code: ContainerCode, revise?: ReviseConfigs): void {
  if (code.extensions.size === 0) return;
  const { builder } = code.context;
  const [definitions, aliases, parameters] = [
    new Map(builder.definitions),
    new Map(builder.aliases),
    new Map(builder.parameters),
  ];
  const histories = new Map<string, Replaced[]>();
  for (const declared of [definitions, aliases])
    for (const [id, { replaced }] of declared) if (replaced) histories.set(id, replaced);

  for (const [alias, { object }] of code.extensions) readConfigBuilders(code, alias, object);
  for (const { object, condition } of code.extensions.values()) {
    code.followUnder(condition, object.className, () =>
      object.call('prepend', callWith(code.program.source, code.container)),
    );
  }
  for (const [alias, { object, condition }] of code.extensions) {
    const written = code.container.configsOf(alias);
    const configs = written.size > 0 ? written : PhpArray.list([new PhpArray()]);
    mergeBuilder(builder, loadExtension(code, object, revise?.(alias, configs) ?? configs), condition);
    for (const [name, parameter] of parameters) builder.parameters.set(name, parameter);
  }

  for (const [id, definition] of definitions) {
    restore(builder, id, definition, histories.get(id), () => builder.setDefinition(id, definition));
  }
  for (const [id, alias] of aliases) restore(builder, id, alias, histories.get(id), () => builder.setAlias(id, alias));
}

/** Calls on a config builder become config once the bundle's options are known. */
function readConfigBuilders(code: ContainerCode, alias: string, extension: PhpObject): void {
  const configs = code.context.builder.bundleConfig.get(alias) ?? [];
  for (const config of configs) {
    const builder = isKind(config.value, 'object') && config.value.object;
    if (!(builder instanceof ConfigBuilder)) continue;
    const read = code.follow(extension.className, () => {
      const root = rootOf(code.program, code.send(extension, 'getConfiguration', new PhpArray(), code.container));
      if (!root) throw new Unknown('the options of the bundle are not known');
      return readBuilderCalls(root.node, builder);
    });
    config.value = code.toModel(read, code.program.source);
  }
}

function loadExtension(code: ContainerCode, extension: PhpObject, configs: PhpArray): Builder {
  const context = isolated(code.context);
  const container = new BuilderObject(context, code, true);
  code.follow(
    extension.className,
    () => code.send(extension, 'load', container.bag.resolve(configs), container),
    context,
  );
  return context.builder;
}

/** To the user, the app's declaration replaces the bundle's and is not replaced in between. */
function restore(
  builder: Builder,
  id: string,
  own: Definition | Alias,
  history: Replaced[] | undefined,
  declare: () => void,
): void {
  const current = builder.definitions.get(id) ?? builder.aliases.get(id);
  if (current === own) return;
  declare();
  const declarations = own.replaced?.filter(
    (it) => (it.kind === 'service' ? it.definition : it.alias) !== own && !history?.includes(it),
  );
  own.replaced = [...(declarations ?? []), ...(history ?? [])];
}
