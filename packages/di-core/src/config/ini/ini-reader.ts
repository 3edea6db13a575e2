import { LIMITS } from '../../model/limits.ts';
import { checkEncoding } from '../encoding.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { parseIni } from './parse-ini.ts';

export const iniReader: ConfigReader = {
  extensions: ['ini'],
  maxBytes: LIMITS.configFileBytes,
  open(context, content, onlyIfServices) {
    const { text } = content;
    if (onlyIfServices && !/^[ \t]*\[parameters[\]@]/m.test(text)) return undefined;
    return () => {
      checkEncoding(context, content, 'INI');
      const { root, problems } = parseIni(context.file, text);
      for (const problem of problems) context.builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};
