import type { View, ViewPatch } from '@di-explorer/core/views';

/** Opens another environment. Where that is the other side of a comparison, the two sides change roles. */
export function environmentPatch({ lens, extra }: View, from: string | undefined, to: string): ViewPatch {
  const isOtherSide =
    lens === 'compare' && extra.get('base-env') === to && !extra.has('base') && !extra.has('base-revision');
  return isOtherSide
    ? { env: to, extra: { 'base-env': from, swap: extra.has('swap') ? undefined : '1' } }
    : { env: to };
}
