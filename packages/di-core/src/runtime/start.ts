import type { Directory } from './directory.ts';
import { messageOf, StartException, type StartFailure } from './exceptions.ts';
import type { Slot } from './provider.ts';

/** Builds every shared service and reads every environment variable. Each cause is reported once, where it arose. */
export async function start(directory: Directory): Promise<void> {
  const failures = await buildAll(directory);
  const messages = new Set(failures.map(({ error }) => messageOf(error)));
  for (const name of directory.contents.env?.() ?? []) {
    try {
      directory.runtime.env(name);
    } catch (error) {
      if (!messages.has(messageOf(error))) failures.push({ error });
      messages.add(messageOf(error));
    }
  }
  if (failures.length > 0) throw new StartException(failures);
}

async function buildAll(directory: Directory): Promise<StartFailure[]> {
  const { runtime } = directory;
  const failed = new Map<Slot, unknown>();
  runtime.failures = failed;
  for (const provider of runtime.providers.values()) {
    const { slot, resolve } = provider;
    if (!slot || slot.state === 'built' || directory.isSynthetic(slot.id)) continue;
    try {
      if (!resolve) provider();
      else await resolve().then(() => runtime.settle());
    } catch (error) {
      failed.set(slot, error);
    }
  }
  runtime.failures = undefined;

  // A service's users fail with its error, and after it.
  const causes = new Map<unknown, StartFailure>();
  for (const [{ id }, error] of failed) if (!causes.has(error)) causes.set(error, { id, error });
  return [...causes.values()];
}
