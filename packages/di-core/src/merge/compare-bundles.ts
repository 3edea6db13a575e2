import type { Package } from '../config/packages.ts';
import { isCollection } from '../model/value.ts';
import type { Doubt } from './doubts.ts';
import type { Merge } from './merge.ts';

/** The bundles that only the dump has, or only the sources. It is `certain` where the kernel's list was read whole. */
export function compareBundles(
  { app, dump }: Merge,
  packages: readonly Package[],
): { notes: Doubt[]; isCertain: boolean } {
  const recorded = dump.builder.parameters.get('kernel.bundles')?.value ?? null;
  const enabled = new Set(packages.flatMap((it) => it.class ?? []));
  if (!isCollection(recorded) || enabled.size === 0) return { notes: [], isCertain: true };
  const dumped = new Set(recorded.items.map(({ value }) => String(value)));
  const messages = [
    ...[...dumped]
      .filter((name) => !enabled.has(name))
      .map((name) => `The dump still has the bundle "${name}", but the sources do not.`),
    ...[...enabled]
      .filter((name) => !dumped.has(name))
      .map((name) => `The dump does not have the bundle "${name}" yet.`),
  ];
  const isGuessed = packages.some((it) => it.order === 'assumed' || ('condition' in it && it.condition));
  const isCertain = !isGuessed && app.builder.gaps.every(({ kind }) => kind === 'not-installed');
  return { notes: messages.map((message) => ({ message })), isCertain };
}
