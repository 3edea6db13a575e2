import { basename, dirname, join } from 'node:path';
import type { LoadContext } from '../../config/context.ts';
import { packageOf } from '../../files/package-of.ts';
import { type Project, ProjectError } from '../project.ts';

/** A file that builds a container in code: 'di.config.ts', or a variant such as 'di.config.mjs'. */
export function codeConfigAt(path: string, mayRunCode: boolean): Project | undefined {
  if (!/^di\.config\.[cm]?[jt]s$/i.test(basename(path))) return undefined;
  if (!mayRunCode) throw new ProjectError(`"${basename(path)}" is code. It runs only when named on the command line.`);
  const root = packageOf(path);
  return {
    name: basename(dirname(path)),
    kind: 'typescript',
    path,
    root,
    environments: ['dev', 'prod', 'test'],
    runsCode: true,
  };
}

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
