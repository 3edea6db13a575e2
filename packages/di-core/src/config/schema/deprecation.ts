import type { Deprecation } from '../../model/definition.ts';
import type { Fact } from '../../model/origin.ts';
import { isBefore } from '../../model/version.ts';
import { scalarOf } from '../tree.ts';
import { Fields, reject, type Scope } from './scope.ts';

export const DEFAULT_MESSAGES = {
  service: 'The service "%service_id%" is deprecated.',
  alias: 'The alias "%alias_id%" is deprecated.',
};

/** `true`, `~`, a message, or `{package, version, message}`, the only form since Symfony 6. */
export function readDeprecation(scope: Scope, fields: Fields, of: 'service' | 'alias'): Fact<Deprecation> | undefined {
  const entry = fields.entry('deprecated');
  if (!entry) return undefined;
  const { version, dialect } = scope.context.settings;
  const isModern = version !== undefined && !isBefore(version, 6) && !dialect.hasLenientLoaders;
  const scalar = scalarOf(entry.value);
  if (scalar === false || (scalar === null && isModern)) return undefined;

  const parts = new Fields(scope, entry.value.kind === 'map' ? entry.value.entries : []);
  const message = (typeof scalar === 'string' ? scalar : parts.text('message'))?.trim() || DEFAULT_MESSAGES[of];
  const value = { package: parts.text('package'), version: parts.text('version'), message };
  if (isModern && (value.package === undefined || value.version === undefined)) {
    reject(scope, entry.source, '"deprecated" needs "package" and "version" since Symfony 6.0.');
  }
  return { value, origin: fields.origin('deprecated') };
}
