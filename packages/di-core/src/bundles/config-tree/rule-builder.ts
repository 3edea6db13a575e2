import type { Program } from '../../classes/php/running/program.ts';
import { compare, expectArray, isIdentical, toBoolean, toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { either } from '../../php/suppositions.ts';
import { PhpArray, PhpObject, type PhpValue, tolerating } from '../../php/values.ts';
import { CONFIG } from '../symfony-names.ts';
import { type Rule, UNSET } from './tree-node.ts';

type Test = (value: PhpValue) => boolean;

interface RuleInProgress {
  program: Program;
  /** What `end()` gives. */
  node: PhpObject;
  test: Test;
  /** Absent for a rule that only refuses: the app starts, so it never applies. */
  change: Rule | undefined;
}

/** What `beforeNormalization()` and `validate()` give. Its rule joins `rules` at once, since `end()` may be left out. */
export function createRuleBuilder(program: Program, node: PhpObject, rules: Rule[]): PhpObject {
  const rule: RuleInProgress = { program, node, test: () => true, change: undefined };
  rules.push((value) => apply(rule, value));
  return new NativeObject(`${CONFIG}\\Definition\\Builder\\ExprBuilder`, RULE_METHODS, rule);
}

/** Where it is not known whether a rule applies, only what it would change becomes unknown. */
function apply({ program, test, change }: RuleInProgress, value: PhpValue): ReturnType<Rule> {
  const applies = change && tolerating(() => test(value));
  if (!change || !applies) return value;
  const changed = change(value);
  if (applies === true) return changed;
  return changed === UNSET ? applies : either(value, changed, { source: applies.source ?? program.source });
}

const when =
  (test: (value: PhpValue, given: Given, program: Program) => boolean) =>
  (rule: RuleInProgress, given: Given): void => {
    rule.test = (value) => test(value, given, rule.program);
  };

const then =
  (change: Rule | undefined) =>
  (rule: RuleInProgress): void => {
    rule.change = change;
  };

function thenCall(rule: RuleInProgress, [closure]: Given): void {
  if (closure) rule.change = (value) => rule.program.invoke(closure, value);
}

const isAmong = (value: PhpValue, values: PhpValue = null): boolean =>
  expectArray(values)
    .values()
    .some((one) => isIdentical(one, value));

const RULE_METHODS = defineMethods<RuleInProgress>({
  'always(then)': thenCall,
  'ifTrue(closure)': when((value, [closure], program) =>
    closure ? toBoolean(program.invoke(closure, value)) : value === true,
  ),
  'ifFalse(closure)': when((value, [closure], program) =>
    closure ? !toBoolean(program.invoke(closure, value)) : value === false,
  ),
  'ifString()': when((value) => typeof value === 'string'),
  'ifNull()': when((value) => value === null),
  'ifEmpty()': when((value) => compare(value, false) === 0),
  'ifArray()': when((value) => value instanceof PhpArray),
  'ifInArray(array)': when((value, [values]) => isAmong(value, values)),
  'ifNotInArray(array)': when((value, [values]) => !isAmong(value, values)),
  'ifInstanceOf(class)': when(
    (value, [type = null], program) => value instanceof PhpObject && toBoolean(program.isInstance(value, toText(type))),
  ),
  'castToArray()': then((value) => (value instanceof PhpArray ? value : PhpArray.list([value]))),
  'then(closure)': thenCall,
  'thenEmptyArray()': then(() => new PhpArray()),
  'thenUnset()': then(() => UNSET),
  'thenInvalid(message)': then(undefined),
  'end()': ({ node }) => node,
});
