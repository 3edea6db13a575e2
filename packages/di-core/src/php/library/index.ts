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

/** The functions of which only so many arguments are followed. A further one, such as an offset, changes the result. */
export const FOLLOWED_ARGUMENTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ substr_count: 2, str_replace: 3, preg_match: 4, preg_replace: 4, preg_replace_callback: 4 }),
);
