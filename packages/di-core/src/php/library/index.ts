import { ARRAY_FUNCTIONS } from './arrays.ts';
import type { Builtin } from './builtin.ts';
import { IN_PLACE_FUNCTIONS } from './in-place.ts';
import { PATTERN_FUNCTIONS } from './patterns.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { VALUE_FUNCTIONS } from './types.ts';
import { URL_FUNCTIONS } from './urls.ts';

/** The functions of PHP that config and bundles commonly use, and that reach nothing outside the code. */
export const LIBRARY: ReadonlyMap<string, Builtin> = new Map(
  [STRING_FUNCTIONS, PATTERN_FUNCTIONS, ARRAY_FUNCTIONS, IN_PLACE_FUNCTIONS, URL_FUNCTIONS, VALUE_FUNCTIONS].flatMap(
    Object.entries,
  ),
);
