import { join } from 'node:path';
import { importedName, SCOPED_ATTRIBUTE } from '../../classes/typescript/attribute-arguments.ts';
import type { LoadContext } from '../../config/context.ts';
import { LIMITS } from '../../model/limits.ts';

export const VITE_DECORATORS_HINT =
  'Vite and Vitest compile decorators only with "experimentalDecorators": true in the compilerOptions of tsconfig.json.';

/** Vite says nothing of the decorators that it leaves in a bundle, and Node then fails with a bare SyntaxError. */
export function warnOfViteDecorators({ builder, classes, files }: LoadContext): void {
  const textOf = (name: string): string =>
    files.quiet().read(join(files.root, name), LIMITS.configFileBytes)?.text ?? '';
  // The setting may stand in a file that this one extends or refers to.
  const mayBeSet = /"experimentalDecorators"\s*:\s*true|"extends"|"references"/.test(textOf('tsconfig.json'));
  if (mayBeSet || !/"vite(?:st)?"\s*:/.test(textOf('package.json'))) return;
  const decorator = [...builder.definitions.values()]
    .flatMap((definition) => (definition.class && classes.find(definition.class.value)?.attributes) ?? [])
    .find((attribute) => attribute.class === SCOPED_ATTRIBUTE || importedName(attribute.class) !== undefined);
  if (!decorator) return;
  builder.report({
    severity: 'warning',
    code: 'invalid-config',
    message: 'This project uses Vite or Vitest, which would leave this decorator for Node to fail on.',
    hint: VITE_DECORATORS_HINT,
    source: decorator.source,
  });
}
