import { LIMITS } from '../../model/limits.ts';
import { checkEncoding } from '../encoding.ts';
import type { ConfigReader } from '../reader.ts';
import { applyConfig } from '../schema/apply-config.ts';
import { looksLikeServices } from '../yaml/looks-like-services.ts';
import { parseJson } from './parse-json.ts';

export const jsonReader: ConfigReader = {
  extensions: ['json'],
  maxBytes: LIMITS.configFileBytes,
  open(context, content, onlyIfServices) {
    const { text } = content;
    if (onlyIfServices && !/"(?:services|parameters)"\s*:/.test(text)) return undefined;
    const { root, problems } = parseJson(context.file, text);
    if (onlyIfServices && root && !looksLikeServices(root)) return undefined;
    return () => {
      checkEncoding(context, content, 'JSON');
      for (const problem of problems) context.builder.report(problem);
      if (root) applyConfig(context, root);
    };
  },
};
