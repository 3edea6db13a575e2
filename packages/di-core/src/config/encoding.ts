import type { DecodedText } from '../files/decode.ts';
import type { FileContext } from './context.ts';

/** Warns where Symfony would refuse the file's encoding, or where ours is a guess. */
export function checkEncoding(
  { builder, file, settings }: FileContext,
  { encoding }: DecodedText,
  format: 'YAML' | 'XML' | 'INI' | 'JSON',
): void {
  const isRefused = format === 'YAML' && !settings.dialect.readsAnyEncoding;
  if (!encoding || (!isRefused && encoding !== 'Windows-1252')) return;
  builder.report({
    severity: 'warning',
    code: 'file-encoding',
    message: isRefused
      ? `The file is saved as ${encoding}. Symfony reads YAML only as plain UTF-8.`
      : `The file is not UTF-8 and names no other encoding. It was read as ${encoding}.`,
    hint: 'Save it as UTF-8 without a byte-order mark.',
    source: { file, line: 1 },
  });
}
