import { join } from 'node:path';
import { isNull } from '../../config/tree.ts';
import { parseYaml } from '../../config/yaml/parse-yaml.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Builder } from '../../model/builder.ts';
import { LIMITS } from '../../model/limits.ts';
import { ruleSettings } from './rule-settings.ts';
import { described, listOf, mapOf, type Reject, record, text, type ValueOf } from './shapes.ts';

export const PROJECT_FILE = 'di-explorer.yaml';

/** Every key of the file. None may ever name a command, or a file to run. */
export const PROJECT_FILE_SHAPE = record({
  with: described('Platforms or packages to read beside the project, as vendor code.', listOf(text)),
  include: described('Further service files or globs, which load after all others.', listOf(text)),
  exclude: described('Files, folders or globs that are not read as config.', listOf(text)),
  order: described('The names of bundles, plugins or modules, in the order that they load.', listOf(text)),
  attributes: described('By the class of an attribute: the tags that it gives a service.', mapOf(listOf(text))),
  rules: described("By a problem's code: its level, and what to ignore.", ruleSettings),
});

export type ProjectFile = ValueOf<typeof PROJECT_FILE_SHAPE>;

/** The project's own settings. A key with a mistake is reported and left out, and the others hold. */
export function readProjectFile(files: ProjectFiles, builder: Builder): ProjectFile {
  const path = join(files.root, PROJECT_FILE);
  const content = files.isFile(path) ? files.read(path, LIMITS.configFileBytes) : undefined;
  if (!content) return {};
  files.contribute(path, 'config');
  const { root, problems } = parseYaml(PROJECT_FILE, content.text);
  for (const problem of problems) builder.report(problem);
  return (root && !isNull(root) && PROJECT_FILE_SHAPE.read(root, PROJECT_FILE, rejectIn(builder))) || {};
}

export function rejectIn(builder: Builder): Reject {
  return (source, message, hint) =>
    void builder.report({ severity: 'error', code: 'invalid-config', message, hint, source });
}
