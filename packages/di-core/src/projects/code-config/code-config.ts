import { basename, dirname } from 'node:path';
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
