import { didYouMean } from '../model/suggest.ts';
import { type Id, labelOf, namesKey, type Wiring } from './contents.ts';
import { type Directory, nameIn } from './directory.ts';
import { ContainerException, ServiceNotFoundException, sentences } from './exceptions.ts';
import { fill } from './provider.ts';
import type { Runtime } from './runtime.ts';

export interface OverrideOptions {
  /** The replacement takes the place of the original alone, inside its decorators. Default: of the whole chain. */
  keepDecorators?: boolean;
}

/** Puts `replacement` in the place of the service that an id leads to, under all its names. */
export function override(directory: Directory, id: Id, replacement: unknown, options: OverrideOptions): void {
  const { runtime, contents } = directory;
  const refuse = (reason: string): never => {
    throw new ContainerException(`"${labelOf(id)}" cannot be overridden: ${reason}.`);
  };
  if (replacement == null) refuse(`its replacement is ${replacement}`);
  const wiring = contents.wiring?.() ?? refuse('this module is too old for that. Run "di-explorer compile" again');
  const name = nameOf(directory, wiring, id);
  const [aliases, originals] = [wiring.aliases, wiring.originals].map((it) => new Map(Object.entries(it ?? {})));
  const target = (options.keepDecorators ? originals?.get(name) : undefined) ?? aliases?.get(name) ?? name;
  const { slot, slotIn } = runtime.providers.get(target) ?? {};
  // Nothing records who received a service that is not shared, so any built service may hold one.
  const mayBeHeld = slot ? slot.state !== 'empty' : !slotIn;
  if (slot?.pending || (mayBeHeld && runtime.hasBuilt))
    refuse('services that are already built may hold it. Override it before the first get()');
  if (slot) fill(slot, replacement);
  else mock(runtime, target, replacement);
}

/** For a service that has no slot in the container, since it is scoped or not shared. */
export function mock(runtime: Runtime, id: string, replacement: unknown): void {
  runtime.mocks ??= new Map<string, never>();
  runtime.mocks.set(id, replacement as never);
}

/** An interface is no value, so 'Mailer' may stand for './src/mail.ts#Mailer'. */
function nameOf({ runtime, contents }: Directory, wiring: Wiring, id: Id): string {
  const ids = [...runtime.providers.keys(), ...(wiring.unshared ?? []), ...Object.keys(wiring.aliases ?? {})];
  const name = nameIn([...(contents.classes ?? []), ...(wiring.keys ?? [])], id);
  if (name !== undefined && ids.includes(name)) return name;

  const label = labelOf(id);
  const identified = new Set([...(contents.classes ?? []), ...(wiring.keys ?? [])].map(([, known]) => known));
  const matches = [...new Set(ids)].filter((known) =>
    typeof id === 'string' ? withoutModules(known) === id : !identified.has(known) && namesKey(known, id),
  );
  if (matches.length > 1)
    throw new ContainerException(`"${label}" is the name of several services. Give one of "${matches.join('", "')}".`);
  if (matches[0] !== undefined) return matches[0];
  const hint = didYouMean(label, ids.map(withoutModules)) ?? 'A private service that nothing uses is left out.';
  throw new ServiceNotFoundException(label, sentences(`There is no service "${label}" to override.`, hint));
}

function withoutModules(id: string): string {
  return id.replace(/[^<>,|&]*#/g, '');
}
