import { dirname } from 'node:path';
import { toText } from './conversions.ts';
import type { Evaluation } from './evaluation.ts';
import { type Frame, sourceOf } from './frame.ts';
import { candidateNames, resolveClassName, withoutRoot } from './names.ts';
import { type Expression, type Located, type Name, type StaticLookup, spelling } from './syntax-tree.ts';
import { PhpObject, type PhpValue, Unknown } from './values.ts';

export const KEYWORD_CONSTANTS: ReadonlyMap<string, boolean | null> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export function readConstant(node: Name, { names, run }: Frame): PhpValue {
  const keyword = KEYWORD_CONSTANTS.get(withoutRoot(node.name).toLowerCase());
  if (keyword !== undefined) return keyword;
  for (const name of candidateNames(names, 'const', spelling(node))) {
    const value = run.constants.has(name) ? run.constants.get(name) : run.host.constant(name);
    if (value !== undefined) return value;
  }
  throw new Unknown(`the constant ${withoutRoot(node.name)} is not known`);
}

export function readClassConstant({ what, offset }: StaticLookup, evaluation: Evaluation): PhpValue {
  const className = classNameOf(what, evaluation);
  const member = memberName(offset, evaluation);
  if (member.toLowerCase() === 'class') return className;
  const value = evaluation.frame.run.host.constant(`${className}::${member}`);
  if (value === undefined) throw new Unknown(`the constant ${className}::${member} is not known`);
  return value;
}

export function readMagicConstant(node: Located & { value: string }, frame: Frame): PhpValue {
  switch (node.value.toUpperCase()) {
    case '__DIR__':
      return dirname(frame.path);
    case '__FILE__':
      return frame.path;
    case '__LINE__':
      return sourceOf(node, frame).line;
    case '__NAMESPACE__':
      return frame.names.namespace;
    case '__CLASS__':
      return frame.class?.self ?? '';
    default:
      throw new Unknown(`${node.value} is not evaluated`);
  }
}

/** `self`, `static` or `parent`, where the node is one of them. */
export function relativeClass(node: Expression): 'self' | 'called' | 'parent' | undefined {
  const word = node.kind === 'name' ? node.name.toLowerCase() : node.kind.replace('reference', '');
  if (word === 'static') return 'called';
  return word === 'self' || word === 'parent' ? word : undefined;
}

/** The class that stands before `::` or after `new`. */
export function classNameOf(node: Expression, evaluation: Evaluation): string {
  const { frame } = evaluation;
  const relative = relativeClass(node);
  if (relative) {
    const name = frame.class?.[relative];
    if (!name) throw new Unknown('self, static or parent has no meaning here');
    return name;
  }
  if (node.kind === 'name') return resolveClassName(frame.names, spelling(node));
  const value = evaluation.evaluate(node);
  return value instanceof PhpObject ? value.className : withoutRoot(toText(value));
}

/** The name after `::` or `->`. */
export function memberName(node: Expression, evaluation: Evaluation): string {
  return node.kind === 'identifier' ? node.name : toText(evaluation.evaluate(node));
}
