import { isProjectModule } from '../../classes/typescript/export-name.ts';
import { type AliasEnds, aliasEndsOf } from '../../compiler/alias-ends.ts';
import type { Builder } from '../../model/builder.ts';
import type { Wiring } from '../contents.ts';
import type { Plan } from './plan.ts';
import type { Planner } from './planner.ts';

/** Whether an id names a class or a symbol, by which the service can be asked for. */
export function isKey({ classes }: Planner, id: string): boolean {
  if (!id.includes('#') || /[<\s]/.test(id)) return false;
  return classes.reader?.isSymbol?.(id) === true || classes.find(id)?.kind === 'class';
}

/** Records the names of the services in use, so that a test can replace each by any of them. */
export function planOverrides(planner: Planner, plan: Plan): void {
  const { builder } = planner;
  const endOf = aliasEndsOf(builder);
  for (const id of builder.aliases.keys()) {
    const end = endOf(id);
    if (end === undefined || !plan.services.has(end)) continue;
    plan.aliases.set(id, end);
    const original = originalOf(builder, endOf, end);
    if (original !== end && plan.services.has(original)) plan.originals.set(id, original);
  }
  // A package may declare a class that it does not export, and importing that would fail.
  const isOwn = (id: string): boolean => isProjectModule(id) || id.startsWith('#');
  plan.privateKeys = plan.private.filter(
    (id) => isOwn(id) && (plan.services.has(id) || plan.aliases.has(id)) && isKey(planner, id),
  );
}

function originalOf({ definitions }: Builder, endOf: AliasEnds, outermost: string): string {
  const layers = new Set([outermost]);
  for (const id of layers) {
    const innerId = definitions.get(id)?.decorates?.innerId;
    const inner = innerId === undefined ? undefined : endOf(innerId);
    if (inner !== undefined && definitions.has(inner)) layers.add(inner);
  }
  return [...layers].at(-1) ?? outermost;
}

/** A container's `Wiring`, with each key still as its name. */
export function wiringOf(plan: Plan): Required<Omit<Wiring, 'keys'>> & { keys: [name: string, id: string][] } {
  const services = [...plan.services.values()];
  // A class also stands for the only service that is built from it, whatever that one's id.
  const built = new Map<string, string | undefined>();
  for (const { id, create } of services) {
    if (create?.kind !== 'new') continue;
    const { name } = create.class;
    built.set(name, built.has(name) ? undefined : id);
  }
  const keys = new Map([...built].flatMap(([name, id]) => (id === undefined ? [] : [[name, id] as const])));
  for (const name of keys.keys()) if (plan.aliases.has(name) || plan.services.has(name)) keys.set(name, name);
  for (const name of plan.privateKeys) keys.set(name, name);
  for (const name of plan.publicKeys) keys.delete(name);
  return {
    keys: [...keys],
    aliases: Object.fromEntries(plan.aliases),
    originals: Object.fromEntries(plan.originals),
    unshared: services.filter(({ shared }) => !shared).map(({ id }) => id),
  };
}
