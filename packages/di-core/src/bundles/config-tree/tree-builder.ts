import type { Program } from '../../classes/php/running/program.ts';
import { expectArray, toArray, toBoolean, toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { type Call, PhpArray, PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import { CONFIG } from '../symfony-names.ts';
import { defaultOf, finalize, normalize, orNull } from './process.ts';
import { createRuleBuilder } from './rule-builder.ts';
import { TreeNode } from './tree-node.ts';

export const BUILDERS = `${CONFIG}\\Definition\\Builder`;
export const NODE_TYPES = ['array', 'scalar', 'boolean', 'integer', 'float', 'string', 'enum', 'variable'];

/** What only describes or validates. */
const WITHOUT_EFFECT =
  /^(?:info|example|attribute|docurl|isrequired|cannotbe\w+|requiresatleastoneelement|disallownewkeysinsubsequentconfigs|canbeunset|setdeprecated|setpathseparator|setbuilder|values|min|max)$/;

export function definitionClassOf(type: string): string {
  return `${BUILDERS}\\${type.charAt(0).toUpperCase()}${type.slice(1)}NodeDefinition`;
}

/** A `NodeDefinition`, and the node that is built from it. */
export class NodeObject extends PhpObject {
  readonly node: TreeNode;
  readonly program: Program;
  /** What `end()` gives. */
  parent: PhpValue;
  readonly children = new Map<string, NodeObject>();

  constructor(program: Program, name: PhpValue, type: string, parent: PhpValue = null) {
    super(definitionClassOf(type));
    this.node = new TreeNode(toText(name), type);
    this.program = program;
    this.parent = parent;
  }

  override get isMutable(): boolean {
    return true;
  }

  override call(method: string, call: Call): PhpValue | undefined {
    const body = NODE_METHODS.get(method);
    if (!body && method.startsWith('get')) return undefined;
    if (!body && !WITHOUT_EFFECT.test(method)) this.node.isDoubtful = true;
    const result = body?.(this, call);
    return result === undefined ? this : result;
  }

  append(child: PhpValue): void {
    if (!(child instanceof NodeObject)) {
      // Which option it is for is not known either.
      this.node.keepsExtraKeys = true;
      return;
    }
    this.children.set(child.node.name, child);
    this.node.children.set(child.node.name, child.node);
  }
}

/** A `TreeBuilder`. */
export class TreeObject extends PhpObject {
  readonly program: Program;
  root: NodeObject;

  constructor(program: Program, name: PhpValue = null, type: PhpValue = 'array') {
    super(`${BUILDERS}\\TreeBuilder`);
    this.program = program;
    this.root = new NodeObject(program, name, toText(type), this);
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return TREE_METHODS.get(method)?.(this, call);
  }
}

const TREE_METHODS = defineMethods<TreeObject>({
  'getRootNode()': ({ root }) => root,
  'buildTree()': ({ root }) => root,
  'root(name, type)': (tree, [name = null, type = 'array']) => {
    tree.root = new NodeObject(tree.program, name, toText(type), tree);
    return tree.root;
  },
  'setPathSeparator()': () => null,
});

interface Children {
  program: Program;
  owner: NodeObject | undefined;
  builder?: PhpObject;
}

/** A `NodeBuilder`, which adds to the children of its owner. */
export function createNodeBuilder(program: Program, owner?: NodeObject): PhpObject {
  const children: Children = { program, owner };
  children.builder = new NativeObject(`${BUILDERS}\\NodeBuilder`, CHILDREN_METHODS, children);
  return children.builder;
}

function addChild({ program, owner, builder }: Children, name: PhpValue, type: string): NodeObject {
  const child = new NodeObject(program, name, type, builder);
  owner?.append(child);
  return child;
}

const CHILDREN_METHODS = defineMethods<Children>({
  ...Object.fromEntries(
    NODE_TYPES.map((type) => [
      `${type}Node(name, singular)`,
      (children: Children, [name = null, singular]: Given) => {
        if (singular) children.owner?.node.plurals.set(toText(singular), toText(name));
        return addChild(children, name, type);
      },
    ]),
  ),
  'node(name, type)': (children, [name = null, type = null]) => addChild(children, name, toText(type).toLowerCase()),
  'append(node)': ({ owner, builder }, [child = null]) => {
    if (child instanceof NodeObject) child.parent = builder ?? null;
    owner?.append(child);
  },
  'end()': ({ owner }) => owner ?? null,
});

function setPrototype(object: NodeObject, type: string): NodeObject {
  const prototype = new NodeObject(object.program, '', type, object);
  object.node.prototype = prototype.node;
  return prototype;
}

const setDefault =
  (fixed?: PhpValue) =>
  ({ node }: NodeObject, [value = fixed ?? null]: Given): void => {
    node.default = { value };
    if (value === null && node.equivalents.get(null) === true) node.equivalents.delete(null);
  };

const treatLike =
  (written: PhpValue) =>
  ({ node }: NodeObject, [value = null]: Given): void => {
    node.equivalents.set(written, value);
  };

/** A section with an 'enabled' option, for which true, false and null stand too. Config for it turns it on. */
const switchable =
  (isOnByDefault: boolean) =>
  (object: NodeObject): void => {
    const { node, program } = object;
    const enabled = new NodeObject(program, 'enabled', 'boolean');
    enabled.node.default = { value: isOnByDefault };
    object.append(enabled);
    node.addsDefaults = true;
    for (const written of [true, false, null])
      node.equivalents.set(written, new PhpArray().set('enabled', written ?? true));
    if (isOnByDefault) return;
    node.normalizers.push((value) =>
      value instanceof PhpArray ? value.copy().set('enabled', value.get('enabled') ?? true) : value,
    );
  };

const TYPE_TESTS: Record<string, (value: PhpValue) => boolean> = {
  string: (value) => typeof value === 'string',
  int: Number.isInteger,
  bool: (value) => typeof value === 'boolean',
  null: (value) => value === null,
  'backed-enum': (value) => value instanceof PhpObject,
};

const NODE_METHODS = defineMethods<NodeObject>({
  'end()': ({ parent }) => parent,
  'children()': (object) => createNodeBuilder(object.program, object),
  'append(node)': (object, [child = null]) => object.append(child),
  'prototype(type)': (object, [type = null]) => setPrototype(object, toText(type).toLowerCase()),
  ...Object.fromEntries(NODE_TYPES.map((type) => [`${type}Prototype()`, (it: NodeObject) => setPrototype(it, type)])),
  'find(nodePath)': (object, [path = null]) =>
    toText(path)
      .split('.')
      .reduce<NodeObject | undefined>((parent, name) => parent?.children.get(name), object) ??
    new Unknown('the option is not found'),
  'getChildNodeDefinitions()': ({ children }) => PhpArray.from(children),

  'defaultValue(value)': setDefault(),
  'defaultNull()': setDefault(null),
  'defaultTrue()': setDefault(true),
  'defaultFalse()': setDefault(false),
  'treatNullLike(value)': treatLike(null),
  'treatTrueLike(value)': treatLike(true),
  'treatFalseLike(value)': treatLike(false),
  'beforeNormalization()': (object) => createRuleBuilder(object.program, object, object.node.normalizers),
  'validate()': (object) => createRuleBuilder(object.program, object, object.node.finalizers),
  'canBeEnabled()': switchable(false),
  'canBeDisabled()': switchable(true),
  'acceptAndWrap(allowedTypes, key)': ({ node }, [types = null, key]) => {
    const tests = expectArray(types)
      .values()
      .flatMap((type) => TYPE_TESTS[toText(type)] ?? []);
    node.normalizers.push((value) =>
      tests.some((fits) => fits(value)) ? new PhpArray().set(key ? toText(key) : undefined, value) : value,
    );
  },
  'addDefaultsIfNotSet()': ({ node }) => {
    node.addsDefaults = true;
  },
  'addDefaultChildrenIfNoneSet(children)': ({ node }, [given]) => {
    node.defaultKeys =
      typeof given === 'number'
        ? Array.from({ length: Math.min(given, 100) }, (_, at) => at + 1)
        : toArray(given ?? 'defaults').values();
  },
  'useAttributeAsKey(name, removeKeyItem)': ({ node }, [name = null, isRemoved = true]) => {
    node.key = { name: toText(name), isRemoved: toBoolean(isRemoved) };
  },
  'fixXmlConfig(singular, plural)': ({ node }, [singular = null, plural]) => {
    node.plurals.set(toText(singular), toText(plural ?? `${toText(singular)}s`));
  },
  'performNoDeepMerging()': ({ node }) => {
    node.mergesDeeply = false;
  },
  'normalizeKeys(bool)': ({ node }, [normalizes = true]) => {
    node.normalizesKeys = toBoolean(normalizes);
  },
  'ignoreExtraKeys(remove)': ({ node }, [removes = true]) => {
    node.keepsExtraKeys = !toBoolean(removes);
  },

  'getNode()': () => {},
  'getName()': ({ node }) => node.name,
  'getChildren()': ({ children }) => PhpArray.from(children),
  'hasDefaultValue()': ({ node }) => defaultOf(node) !== undefined,
  'getDefaultValue()': ({ node }) => defaultOf(node) ?? null,
  'normalize(value)': ({ node }, [value = null]) => orNull(normalize(node, value)),
  'finalize(value)': ({ node }, [value = null]) => orNull(finalize(node, value)),
});
