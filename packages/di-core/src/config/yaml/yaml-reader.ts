import { parseOnce } from '../../cache/parse-once.ts';
import { LIMITS } from '../../model/limits.ts';
import type { FileContext } from '../context.ts';
import { checkEncoding } from '../encoding.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import type { Parsed } from '../syntax.ts';
import { looksLikeServices } from './looks-like-services.ts';
import { parseYaml } from './parse-yaml.ts';
import { readPlainYaml } from './plain-yaml.ts';

/** JSON has no infinity, and would repeat all that an alias stands for. */
const BEYOND_JSON = /\.(?:inf|nan)\b|\de\+?\d{3}|\d{300}|[\s[{,]&[^\s&]/i;

export const yamlReader: ConfigReader = {
  extensions: ['yaml', 'yml'],
  maxBytes: LIMITS.configFileBytes,
  open(context, content, onlyIfServices) {
    const { text } = content;
    const { builder, file } = context;
    if (onlyIfServices && !/^\s{0,4}['"]?(?:services|parameters)['"]?\s*:/m.test(text)) return undefined;
    const kind = `yaml ${JSON.stringify([file, context.settings.version])}`;
    const { root, problems } = context.files.parsed(kind, text, () => parse(context, text, kind));
    const isNamedSo = /(?:^|[/.])services\.[^/]+$/.test(file) && problems.length > 0;
    if (onlyIfServices && !isNamedSo && !(root && looksLikeServices(root))) return undefined;
    return () => {
      checkEncoding(context, content, 'YAML');
      for (const problem of problems) builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};

/** Plain YAML is read in less time than its cached tree would be. */
function parse({ file, files, settings: { version } }: FileContext, text: string, kind: string): Parsed {
  const root = readPlainYaml(file, text, version);
  if (root) return { root, problems: [] };
  const cache = BEYOND_JSON.test(text) ? undefined : files.cache;
  return parseOnce(cache, kind, text, () => parseYaml(file, text, version));
}
