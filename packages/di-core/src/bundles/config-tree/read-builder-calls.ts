import type { ConfigBuilder } from '../../config/php/config-builder.ts';
import { toKey } from '../../php/conversions.ts';
import { type Key, PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import type { TreeNode } from './tree-node.ts';

/** Config that is being put together. */
type Section = Map<Key, Section | PhpValue>;

/** The config that calls on a generated config builder state, as the array that YAML would give. */
export function readBuilderCalls(root: TreeNode, builder: ConfigBuilder): PhpValue {
  const config: Section = new Map();
  fill(config, root, builder);
  return toArray(config);
}

function fill(section: Section, node: TreeNode, { calls }: ConfigBuilder): void {
  for (const { method, values, next, isCertain } of calls) {
    const option = optionFor(node, method);
    const { name, prototype, key } = option;
    const [first = null, second] = values;
    // A method that sets a value gives its own builder back, and one that opens a section gives that section's.
    if (!isCertain) {
      section.set(name, new Unknown('it depends on a condition that is not known'));
      if (!option.isArray) fill(section, node, next);
    } else if (prototype && (key || (prototype.isArray && !prototype.prototype))) {
      const entries = open(section, name);
      const [at, value] = key ? [toKey(first), second] : [entries.size, values[0]];
      if (isSection(prototype, value)) fill(open(entries, at, value), prototype, next);
      else fill(section, node, set(entries, at, value ?? new PhpArray(), next));
    } else if (isSection(option, values[0])) fill(open(section, name, first), option, next);
    else fill(section, node, set(section, name, first, next));
  }
}

function isSection({ isArray, prototype }: TreeNode, value: PhpValue | undefined): boolean {
  return isArray && !prototype && (value === undefined || value instanceof PhpArray);
}

/** A method is named after its option in camel case, and in the singular where it adds one entry. */
function optionFor({ children, plurals }: TreeNode, method: string): TreeNode {
  const isSpelt = (name: string): boolean => name.replace(/[^a-z\d]/gi, '').toLowerCase() === method;
  const plural = [...plurals].find(([singular]) => isSpelt(singular))?.[1];
  const option = [...children.values()].find(({ name }) => isSpelt(name) || name === plural);
  if (!option) throw new Unknown('a method of a config builder is not known');
  return option;
}

function set(section: Section, key: Key, value: PhpValue, next: ConfigBuilder): ConfigBuilder {
  section.set(key, value);
  return next;
}

function open(section: Section, key: Key, given?: PhpValue): Section {
  const earlier = section.get(key);
  const inner: Section = earlier instanceof Map ? earlier : new Map(given instanceof PhpArray ? given.entries : []);
  // What may have been set before stays unknown.
  if (!(earlier instanceof Unknown)) section.set(key, inner);
  return inner;
}

function toArray(section: Section): PhpArray {
  return PhpArray.from([...section].map(([key, value]) => [key, value instanceof Map ? toArray(value) : value]));
}
