import { dirname, sep } from 'node:path';
import { PhpArray, type PhpValue } from '../../php/values.ts';
import type { FileContext } from '../context.ts';

/**
 * A path or glob built on `__DIR__`, or a list of them, as the file would write it in YAML. The folders above the
 * file may have a '%' or a wildcard in their names, and must not show in messages.
 */
export function relativeToFile(context: FileContext, value: PhpValue): PhpValue {
  if (value instanceof PhpArray) {
    return PhpArray.list(value.values().map((one) => (typeof one === 'string' ? relativePath(context, one) : one)));
  }
  return typeof value === 'string' ? relativePath(context, value) : value;
}

export function relativePath({ path }: FileContext, text: string): string {
  let up = '';
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const rest = text.slice(folder.length);
    if (text.startsWith(folder) && (rest === '' || rest[0] === '/' || rest[0] === sep)) {
      return up + rest.slice(1).replaceAll(sep, '/') || './';
    }
    up += '../';
  }
  return text;
}
