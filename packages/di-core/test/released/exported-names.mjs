import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

/** The names that a TypeScript module exports, types included. */
export function exportedNames(path) {
  const { staticExports } = parseSync(path, readFileSync(path, 'utf8')).module;
  return staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(
      ({ exportName, moduleRequest }) => exportName.name ?? exportedNames(join(dirname(path), moduleRequest.value)),
    );
}
