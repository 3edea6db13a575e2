import type { Severity } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import { isBefore } from '../../model/version.ts';
import { reject, type Scope } from './scope.ts';

export type Release = readonly [major: number, minor: number];

/** Refuses a spelling that came after the project's Symfony. With no version known, every spelling is taken. */
export function requireRelease(scope: Scope, source: Source, what: string, added: Release, severity?: Severity): void {
  if (!isBefore(scope.context.settings.version, ...added)) return;
  reject(scope, source, `${what} needs Symfony ${added.join('.')} or later.`, undefined, severity);
}

/** Refuses a spelling that Symfony 8 has dropped. Where the version is not known, it warns. */
export function refuseSinceSymfony8(scope: Scope, source: Source, what: string, successor: string): void {
  const { version, dialect } = scope.context.settings;
  if (isBefore(version, 8) || (dialect.hasOwnLoaders && !version)) return;
  scope.context.builder.report({
    severity: version ? 'error' : 'warning',
    code: 'invalid-config',
    message: `${what} was removed in Symfony 8.0${version ? '' : ", and the project's version is not known"}.`,
    hint: `Write ${successor}.`,
    cause: `${what} was removed in Symfony 8.0`,
    ids: scope.id === undefined ? undefined : [scope.id],
    source,
  });
}

export function isYaml({ file }: Pick<Source, 'file'>): boolean {
  return /\.ya?ml(?:\.dist)?$/i.test(file);
}
