import type { Definition } from './definition.ts';

/** The rules that reach only their own file or block. They are kept to explain why one did not apply elsewhere. */
export class ConfigScopes {
  /** Each `_defaults` that turns on autowiring or binds something. */
  readonly defaults: Definition[] = [];
  /** By the place of each: PHP config hands one over with every group of services. */
  readonly instanceofRules = new Map<string, { type: string; template: Definition }>();
  /** The places of the services and parameters that stand in a `when@` block. */
  readonly environmentEntries = new Set<string>();
}
