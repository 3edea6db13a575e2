import type { Parsed } from '../syntax.ts';
import { parseYaml } from './parse-yaml.ts';
import { readPlainYaml } from './plain-yaml.ts';

/** The tree of a YAML file that is not service config. The library is loaded only for what is not plain. */
export function readYaml(file: string, text: string): Parsed {
  const root = readPlainYaml(file, text, undefined);
  return root ? { root, problems: [] } : parseYaml(file, text);
}
