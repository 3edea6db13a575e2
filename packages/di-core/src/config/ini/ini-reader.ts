import { LIMITS } from '../../model/limits.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { parseIni } from './parse-ini.ts';

export const iniReader: ConfigReader = {
  extensions: ['ini'],
  maxBytes: LIMITS.configFileBytes,
  open(context, { text }, onlyIfServices) {
    if (onlyIfServices && !/^[ \t]*\[parameters[\]@]/m.test(text)) return undefined;
    return () => {
      const { root, problems } = parseIni(context.file, text);
      for (const problem of problems) context.builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};
