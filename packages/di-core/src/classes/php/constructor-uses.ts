import { PhpSyntaxError } from '../../php/parse.ts';
import { scanFile } from './scan-file.ts';

const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
/** From here on, code may run later than the constructor. */
const CLOSURE = /\b(?:function|fn)\s*\(/;
const LOOP = /(?:foreach\s*\(|iterator_to_array\s*\(|\.\.\.)\s*\$(?:this->)?(\w+)\b(?!\s*->)/g;
const CALL = /\$(?:this->)?(\w+)\s*->\s*\w+\s*\(/g;

/** The parameters that the constructor in a file loops over, or calls a method of, by name. */
export function parametersUsedAtOnce(text: string): Record<string, 'loop' | 'call'> {
  const [body = ''] = constructorBodyIn(text).replace(COMMENT, '').split(CLOSURE);
  const uses = (pattern: RegExp, use: 'loop' | 'call'): [string, typeof use][] =>
    [...body.matchAll(pattern)].map(([, name = '']) => [name, use]);
  return Object.fromEntries([...uses(CALL, 'call'), ...uses(LOOP, 'loop')]);
}

function constructorBodyIn(text: string): string {
  try {
    const methods = scanFile(text).classes.flatMap((declared) => declared.methods);
    const code = text.slice(...(methods.find(({ name }) => name === '__construct')?.span ?? [0, 0]));
    return code.slice(Math.max(0, code.search(/\)\s*\{/)));
  } catch (error) {
    if (error instanceof PhpSyntaxError) return '';
    throw error;
  }
}
