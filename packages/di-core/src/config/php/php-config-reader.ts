import { LIMITS } from '../../model/limits.ts';
import { PhpSyntaxError, parsePhp } from '../../php/parse.ts';
import type { Block } from '../../php/syntax-tree.ts';
import type { FileContext } from '../context.ts';
import type { ConfigReader } from '../reader.ts';
import { syntaxError } from '../syntax.ts';
import { ConfigScript } from './config-script.ts';
import { looksLikeServices } from './looks-like-services.ts';

export const phpConfigReader: ConfigReader = {
  extensions: ['php'],
  maxBytes: LIMITS.configFileBytes,
  open(context, { text }, onlyIfServices) {
    if (onlyIfServices ? !looksLikeServices(text) : text.trim() !== '' && !/<\?php/i.test(text)) return undefined;
    return () => {
      const program = parse(context, text);
      if (program) new ConfigScript(context, text.length).run(program);
    };
  },
};

function parse({ builder, file, files }: FileContext, text: string): Block | undefined {
  try {
    return files.parsed('php', text, parsePhp);
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    const source = { file, line: error.line, column: error.column };
    builder.report(
      syntaxError(
        source,
        `The PHP does not parse: ${error.message}.`,
        'Its services are left out until this is fixed.',
      ),
    );
    return undefined;
  }
}
