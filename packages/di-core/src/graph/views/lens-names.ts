/** The values of `lens` in a view. Apart from the lenses, so that a command can list them without loading any. */
export const LENS_NAMES = [
  'map',
  'board',
  'decoration',
  'inheritance',
  'aliases',
  'dependencies',
  'events',
  'tags',
  'parameters',
  'passes',
] as const;

export type LensName = (typeof LENS_NAMES)[number];
