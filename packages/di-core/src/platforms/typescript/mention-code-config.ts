import { join } from 'node:path';
import type { LoadContext } from '../../config/context.ts';

/** Opening a folder runs none of its code, so what its di.config.ts builds is missing from the graph. */
export function mentionCodeConfig({ builder, files }: LoadContext): void {
  if (!files.isFile(join(files.root, 'di.config.ts'))) return;
  files.folders.add(files.root);
  builder.report({
    severity: builder.definitions.size === 0 ? 'warning' : 'info',
    code: 'not-evaluated',
    message: '"di.config.ts" is code and was not run, so what it adds is not shown.',
    hint: 'To run it, name it on the command line: di-explorer di.config.ts',
    source: { file: 'di.config.ts', line: 1 },
  });
}
