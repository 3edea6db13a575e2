import { LIMITS } from '../../model/limits.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { looksLikeServices } from './looks-like-services.ts';
import { parseYaml } from './parse-yaml.ts';

export const yamlReader: ConfigReader = {
  extensions: ['yaml', 'yml', 'json'],
  maxBytes: LIMITS.configFileBytes,
  open(context, { text, encoding }, onlyIfServices) {
    const { builder, file, settings } = context;
    if (onlyIfServices && !/^\s{0,4}['"]?(?:services|parameters)['"]?\s*:/m.test(text)) return undefined;
    const { root, problems } = parseYaml(file, text, settings.version);
    const isNamedSo = /(?:^|[/.])services\.[^/]+$/.test(file) && problems.length > 0;
    if (onlyIfServices && !isNamedSo && !(root && looksLikeServices(root))) return undefined;
    return () => {
      if (encoding && settings.dialect !== 'typescript') {
        const message = `The file is saved as ${encoding}. Symfony reads YAML only as plain UTF-8.`;
        const hint = 'Save it as UTF-8 without a byte-order mark.';
        builder.report({ severity: 'warning', code: 'file-encoding', message, hint, source: { file, line: 1 } });
      }
      for (const problem of problems) builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};
