import { parseOnce } from '../../cache/parse-once.ts';
import { LIMITS } from '../../model/limits.ts';
import { checkEncoding } from '../encoding.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { looksLikeServices } from './looks-like-services.ts';
import { parseYaml } from './parse-yaml.ts';

/** JSON has no infinity, and would repeat all that an alias stands for. */
const BEYOND_JSON = /\.(?:inf|nan)\b|\de\+?\d{3}|\d{300}|[\s[{,]&[^\s&]/i;

export const yamlReader: ConfigReader = {
  extensions: ['yaml', 'yml'],
  maxBytes: LIMITS.configFileBytes,
  open(context, content, onlyIfServices) {
    const { text } = content;
    const { builder, file, settings } = context;
    if (onlyIfServices && !/^\s{0,4}['"]?(?:services|parameters)['"]?\s*:/m.test(text)) return undefined;
    const cache = BEYOND_JSON.test(text) ? undefined : context.files.cache;
    const kind = `yaml ${JSON.stringify([file, settings.version])}`;
    const { root, problems } = parseOnce(cache, kind, text, () => parseYaml(file, text, settings.version));
    const isNamedSo = /(?:^|[/.])services\.[^/]+$/.test(file) && problems.length > 0;
    if (onlyIfServices && !isNamedSo && !(root && looksLikeServices(root))) return undefined;
    return () => {
      checkEncoding(context, content, 'YAML');
      for (const problem of problems) builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};
