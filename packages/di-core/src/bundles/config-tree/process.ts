import { expectArray, toArray, toKey } from '../../php/conversions.ts';
import { either } from '../../php/suppositions.ts';
import {
  callWith,
  Maybe,
  mapPresent,
  PhpArray,
  PhpObject,
  type PhpValue,
  presumed,
  tolerating,
  Unknown,
} from '../../php/values.ts';
import { ENV_PREFIX } from '../parameter-bag.ts';
import { type Rule, type TreeNode, UNSET } from './tree-node.ts';

type Result = PhpValue | typeof UNSET;

/** Normalises each config, merges them in order, and fills in the defaults. An unknown part stays that part's alone. */
export function processConfigs(root: TreeNode, configs: PhpValue): PhpValue {
  let merged: PhpValue = new PhpArray();
  for (const config of expectArray(configs).values()) {
    const next = merge(root, merged, orNull(normalize(root, presumed(config))));
    merged = config instanceof Maybe ? either(merged, next, config.condition) : next;
  }
  return orNull(finalize(root, merged));
}

export function orNull(result: Result): PhpValue {
  return result === UNSET ? null : result;
}

export function normalize(node: TreeNode, given: PhpValue): Result {
  const result = applyRules(node.normalizers, node.isArray && node.normalizesKeys ? withUnderscores(given) : given);
  if (result === UNSET) return result;
  const value = node.equivalents.has(result) ? (node.equivalents.get(result) ?? null) : result;
  if (!node.isArray || !(value instanceof PhpArray)) return value;
  const array = withPlurals(node, value);
  if (node.prototype) return mapEntries(keyed(node, array), () => node.prototype, normalize);
  const kept = node.keepsExtraKeys
    ? array
    : PhpArray.from([...array.entries].filter(([key]) => node.children.has(String(key))));
  return mapEntries(kept, (key) => node.children.get(key), normalize);
}

function merge(node: TreeNode, left: PhpValue, right: PhpValue): PhpValue {
  if (left instanceof Maybe) return either(merge(node, left.value, right), right, left.condition);
  if (right instanceof Maybe) return either(left, merge(node, left, right.value), right.condition);
  if (!node.isArray || !node.mergesDeeply || !(right instanceof PhpArray)) return right;
  if (!(left instanceof PhpArray)) return left instanceof Unknown ? left : right;
  if (node.prototype && !node.key && right.isList) return left.copy().spread(right);
  const merged = left.copy();
  for (const [key, value] of right.entries) {
    const [earlier, child] = [left.get(key), node.prototype ?? node.children.get(String(key))];
    merged.set(key, earlier === undefined || !child ? value : merge(child, earlier, value), right.sourceAt(key));
  }
  return merged;
}

export function finalize(node: TreeNode, given: PhpValue): Result {
  if (node.isDoubtful) return doubtful(node);
  // Symfony does not validate what it knows only at run time.
  if (typeof given === 'string' && given.startsWith(ENV_PREFIX)) return given;
  if (node.isArray && given === false) return UNSET;
  if (!node.isArray || !(given instanceof PhpArray)) return applyRules(node.finalizers, given);
  const value = mapEntries(given, (key) => node.prototype ?? node.children.get(key), finalize);
  for (const [name, child] of node.children) {
    const stated = value.get(name);
    const fallback = given.get(name) === undefined || stated instanceof Maybe ? defaultOf(child) : undefined;
    if (fallback === undefined) continue;
    value.set(name, stated instanceof Maybe ? either(stated.value, fallback, stated.condition) : fallback);
  }
  return applyRules(node.finalizers, value);
}

/** `undefined` where a node that is left out stays out. */
export function defaultOf(node: TreeNode): PhpValue | undefined {
  if (node.isDoubtful) return doubtful(node);
  if (node.prototype && node.defaultKeys) {
    const entry = node.prototype.prototype ? defaultOf(node.prototype) : defaultsOfChildren(node.prototype);
    return PhpArray.from(node.defaultKeys.map((key, at) => [node.key ? toKey(key) : at, entry ?? new PhpArray()]));
  }
  if (node.default) {
    const { value } = node.default;
    const isClosure = value instanceof PhpObject && value.className === 'Closure';
    return isClosure ? tolerating(() => value.call('__invoke', callWith({ file: '', line: 1 })) ?? null) : value;
  }
  if (node.prototype) return new PhpArray();
  return node.addsDefaults ? defaultsOfChildren(node) : undefined;
}

function defaultsOfChildren({ children }: TreeNode): PhpArray {
  const defaults = new PhpArray();
  for (const [name, child] of children) {
    const value = defaultOf(child);
    if (value !== undefined) defaults.set(name, value);
  }
  return defaults;
}

function doubtful({ name }: TreeNode): Unknown {
  return new Unknown(`the rules of the option "${name}" are not known`);
}

function applyRules(rules: readonly Rule[], given: PhpValue): Result {
  let value = given;
  for (const rule of rules) {
    const result = value instanceof Unknown ? value : tolerating(() => rule(value));
    if (result === UNSET) return result;
    value = result;
  }
  return value;
}

function mapEntries(
  array: PhpArray,
  nodeAt: (key: string) => TreeNode | undefined,
  change: typeof normalize,
): PhpArray {
  const changed = new PhpArray();
  for (const [key, entry] of array.entries) {
    const node = nodeAt(String(key));
    const result = node ? change(node, presumed(entry)) : presumed(entry);
    if (result === UNSET) continue;
    changed.set(
      key,
      mapPresent(entry, () => result),
      array.sourceAt(key),
    );
  }
  return changed;
}

/** 'some-key' is 'some_key', unless it has both signs or that key is there too. */
function withUnderscores(value: PhpValue): PhpValue {
  if (!(value instanceof PhpArray)) return value;
  const renamed = new PhpArray();
  for (const [key, entry] of value.entries) {
    const plain = typeof key === 'string' && !key.includes('_') ? key.replaceAll('-', '_') : key;
    renamed.set(value.entries.has(plain) ? key : plain, entry, value.sourceAt(key));
  }
  return renamed;
}

function withPlurals({ plurals }: TreeNode, given: PhpArray): PhpArray {
  let array = given;
  for (const [singular, plural] of plurals) {
    const value = array.get(singular) ?? null;
    if (value === null) continue;
    const isOne = !(value instanceof PhpArray) || typeof [...value.entries.keys()][0] === 'string';
    array = array.copy().set(plural, array.get(plural) ?? (isOne ? PhpArray.list([value]) : toArray(value)));
    array.delete(singular);
  }
  return array;
}

/** An entry that holds the node's key attribute stands under that. */
function keyed({ key }: TreeNode, array: PhpArray): PhpArray {
  if (!key) return array;
  const result = new PhpArray();
  for (const [at, entry] of array.entries) {
    const stated = entry instanceof PhpArray ? (entry.get(key.name) ?? null) : null;
    if (stated === null || !(entry instanceof PhpArray)) {
      result.set(at, entry, array.sourceAt(at));
      continue;
    }
    const rest = entry.copy();
    if (key.isRemoved) rest.delete(key.name);
    result.set(toKey(stated), rest.size === 1 && rest.entries.has('value') ? (rest.get('value') ?? null) : rest);
  }
  return result;
}
