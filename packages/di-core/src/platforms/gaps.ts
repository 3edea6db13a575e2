import type { Builder } from '../model/builder.ts';
import type { Source } from '../model/origin.ts';

/** Records a part that the project names and whose files are not there. `what` is 'module', 'platform' or the like. */
export function reportNotInstalled(
  builder: Builder,
  what: string,
  subject: string,
  source: Source,
  remedy: string,
): void {
  builder.gaps.push({ kind: 'not-installed', subject, source, remedy });
  builder.report({
    severity: 'warning',
    code: 'incomplete',
    message: `The ${what} "${subject}" is not installed, so its services are missing here.`,
    hint: remedy,
    cause: `${what} not installed`,
    source,
  });
}
