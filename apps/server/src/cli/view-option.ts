import type { GraphIndex } from '@di-explorer/core/graph';
import { LENS_NAMES, type LensName, lensNameOf, parseView, type View } from '@di-explorer/core/views';
import { UsageError } from './exit.ts';
import { isEnvironmentName } from './options.ts';

/** `--view` takes the explorer's address, or the part after its '#'. */
export function parseViewOption(text: string | undefined): View | undefined {
  return text === undefined ? undefined : parseView(text.replace(/^[^#]*#/, ''));
}

export function environmentOf(view: View | undefined): string | undefined {
  const name = view?.env;
  return name && isEnvironmentName(name) ? name : undefined;
}

/** A lens that only the page has, such as Compare, is refused in the name of `flag`. */
export function drawnLens(index: GraphIndex, view: View, flag: string): LensName {
  const lens = lensNameOf(index, view);
  if (view.lens === undefined || view.lens === lens) return lens;
  throw new UsageError(`${flag} works with these lenses: ${LENS_NAMES.join(', ')}.`);
}
