import { ParameterResolver } from '../../../model/parameter-resolver.ts';
import { asHint, Suggester } from '../../../model/suggest.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';

/** What people call a parameter. Anything else between two percent signs is a part of a URL or of a format. */
const PLAUSIBLE_NAME = /^[a-z_.][\w.\\-]{2,}$/i;

/** Symfony resolves the parameters in a bundle's config before the bundle sees it, so a bare `%` there breaks the build. */
export function checkExtensionConfig(compilation: Compilation): void {
  const { builder, settings } = compilation;
  const suggester = new Suggester(builder.parameters.keys());
  for (const { extension, text, source } of builder.extensionTexts) {
    const missing: string[] = [];
    new ParameterResolver(
      (name) => builder.parameters.get(name),
      (problem, inside) => {
        if (problem.kind === 'missing' && inside === undefined) missing.push(problem.name);
      },
    ).resolve(text);
    for (const name of missing) {
      const isName = PLAUSIBLE_NAME.test(name);
      const suggestion = isName ? suggester.typoOf(name) : undefined;
      // The kernel sets more parameters than we know, and a bundle that we have not read may set any.
      if (isName && suggestion === undefined && (!settings.isWhole || name.startsWith('kernel.'))) continue;
      builder.report({
        severity: unlessPartial(compilation),
        code: 'missing-parameter',
        // What is no name may be a part of a password, so it is not repeated.
        message: isName
          ? `The config of "${extension}" needs the parameter "${name}", which ${settings.isWhole ? 'does not exist' : 'is not in the input'}.`
          : `The config of "${extension}" has two percent signs, and Symfony takes what stands between them for a parameter.`,
        hint: asHint(suggestion) ?? 'For a literal percent sign, write "%%".',
        source,
      });
    }
  }
}
