import type { Compilation } from '../compiler/compilation.ts';
import { providerOf } from '../compiler/output/providers.ts';
import type { Builder } from '../model/builder.ts';
import { type Diagnostic, leavesFileUnread } from '../model/diagnostic.ts';
import type { Gap } from '../model/uncertainty.ts';

export function isVendorFile({ settings }: Pick<Compilation, 'settings'>, file: string): boolean {
  return providerOf(file, settings).provider === 'vendor';
}

/** Each subject counts once, at its first place. */
export function addGap({ gaps }: Builder, gap: Gap): void {
  if (!gaps.some(({ kind, subject }) => kind === gap.kind && subject === gap.subject)) gaps.push(gap);
}

/**
 * The user cannot mend vendor code, and what seems wrong there is more likely something that we did not follow.
 * Nor is a service that may not exist a problem, and one that unfollowed code changes may have been put right by it.
 */
export function keepOwnProblems(compilation: Compilation): void {
  const { builder, settings } = compilation;
  const declared = (id: string) => builder.definitions.get(id) ?? builder.aliases.get(id);
  const fileOf = (id: string): string | undefined =>
    (builder.definitions.get(id)?.source ?? builder.aliases.get(id)?.origin.source)?.file;
  const isOwn = (file: string | undefined): boolean => file === undefined || !isVendorFile(compilation, file);

  const judge = (problem: Diagnostic): Diagnostic[] => {
    const { code, ids = [], source } = problem;
    const atFault = code === 'circular-reference' ? ids : ids.slice(0, 1);
    if (atFault.some((id) => declared(id)?.conditional)) return [];
    const files = code === 'circular-reference' ? ids.map(fileOf) : [source?.file ?? fileOf(ids[0] ?? '')];
    if (files.some(isOwn)) {
      const mayBeMended = problem.severity === 'error' && atFault.some((id) => declared(id)?.alteredBy);
      return [mayBeMended ? { ...problem, severity: 'warning' } : problem];
    }
    // An entry of a package's config that we leave out, Symfony has taken.
    const isLeftOut = code === 'invalid-config' && !ids.some(declared);
    if (source && (isLeftOut || leavesFileUnread(code))) {
      addGap(builder, {
        kind: 'not-followed',
        subject: providerOf(source.file, settings).package ?? source.file,
        source,
      });
    }
    return [];
  };
  builder.diagnostics.push(...builder.diagnostics.splice(0).flatMap(judge));
}
