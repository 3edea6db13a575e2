import type { NativeClass } from '../../classes/php/running/native-class.ts';
import type { Program } from '../../classes/php/running/program.ts';
import { defineMethods } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { callWith, PhpObject, type PhpValue, tolerating, Unknown } from '../../php/values.ts';
import { CONFIG } from '../symfony-names.ts';
import { processConfigs } from './process.ts';
import { BUILDERS, createNodeBuilder, definitionClassOf, NODE_TYPES, NodeObject, TreeObject } from './tree-builder.ts';

/** The config that a `ConfigurationInterface` makes of what the app and other bundles have written. */
export function processConfiguration(program: Program, configuration: PhpValue, configs: PhpValue): PhpValue {
  return processTree(rootOf(program, configuration) ?? null, configs);
}

export function rootOf(program: Program, configuration: PhpValue): NodeObject | undefined {
  const tree =
    configuration instanceof PhpObject && configuration.call('getconfigtreebuilder', callWith(program.source));
  return tree instanceof TreeObject ? tree.root : undefined;
}

function processTree(root: PhpValue, configs: PhpValue): PhpValue {
  if (!(root instanceof NodeObject)) return new Unknown('the configuration of the bundle is not known');
  return tolerating(() => processConfigs(root.node, configs));
}

const PROCESSOR_METHODS = defineMethods<Program>({
  'processConfiguration(configuration, configs)': (program, [configuration = null, configs = null]) =>
    processConfiguration(program, configuration, configs),
  'process(configTree, configs)': (_, [root = null, configs = null]) => processTree(root, configs),
});

/** The classes of Symfony's Config component with which a bundle describes its options. */
export function configClasses(program: () => Program): Record<string, NativeClass> {
  const nodes = NODE_TYPES.map((type): [string, NativeClass] => [
    definitionClassOf(type),
    { create: ({ arguments: given }) => new NodeObject(program(), given.get(0) ?? null, type, given.get(1)) },
  ]);
  return {
    ...Object.fromEntries(nodes),
    [`${BUILDERS}\\TreeBuilder`]: {
      create: ({ arguments: given }) => new TreeObject(program(), given.values()[0], given.get(1)),
    },
    [`${BUILDERS}\\NodeBuilder`]: { create: () => createNodeBuilder(program()) },
    [`${CONFIG}\\Definition\\Processor`]: {
      create: () => new NativeObject(`${CONFIG}\\Definition\\Processor`, PROCESSOR_METHODS, program()),
    },
  };
}
