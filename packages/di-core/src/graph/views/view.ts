import { FACET_NAMES, type Filters } from '../query/filters.ts';

/** The keys that hold one value. */
const SINGLE_KEYS = ['project', 'env', 'lens', 'select', 'focus', 'text'] as const;
/** The keys that may repeat: `tag=a&tag=b`. Ids and paths may hold any character, so no separator would be safe. */
const LIST_KEYS = [...FACET_NAMES, 'edge', 'open', 'pin'] as const;

/** All that decides what is on screen. It is held in the URL's hash, where a key left out takes its default. */
export interface View extends Filters {
  readonly project?: string;
  readonly env?: string;
  readonly lens?: string;
  /** The service in the inspector. */
  readonly select?: string;
  /** The subject of the lens, where that is not the selected service. */
  readonly focus?: string;
  /** The groups and folds that are open. */
  readonly open: readonly string[];
  /** The services on the Board. They stay while another lens is open. */
  readonly pin: readonly string[];
  /** Every other key. These belong to a lens or to a top-bar action. */
  readonly extra: ReadonlyMap<string, string>;
}

/** A key set to `undefined` returns to its default. */
export type ViewPatch = Partial<Omit<View, 'extra'>> & { extra?: Record<string, string | undefined> };

const KNOWN_KEYS = new Set<string>([...SINGLE_KEYS, ...LIST_KEYS]);

export function parseView(hash: string): View {
  const query = new URLSearchParams(hash.replace(/^#/, ''));
  const lists = Object.fromEntries(LIST_KEYS.map((key) => [key, [...new Set(query.getAll(key))].filter(Boolean)]));
  return {
    ...Object.fromEntries(SINGLE_KEYS.map((key) => [key, query.get(key) || undefined])),
    ...(lists as Record<(typeof LIST_KEYS)[number], string[]>),
    extra: new Map([...query].filter(([key]) => !KNOWN_KEYS.has(key))),
  };
}

/** Every link of the page formats a view, and the Board's list is long. */
const encodedLists = new WeakMap<readonly string[], string[]>();

function encode(text: string): string {
  if (/^[\w.*\\-]*$/.test(text)) return text.replaceAll('\\', '%5C');
  return String(new URLSearchParams([['', text]])).slice(1);
}

function encodeList(values: readonly string[]): string[] {
  const encoded = encodedLists.get(values) ?? values.map(encode);
  encodedLists.set(values, encoded);
  return encoded;
}

/** The hash of a view, with its '#'. */
export function formatView(view: View): string {
  const pairs = [
    ...SINGLE_KEYS.flatMap((key) => (view[key] ? `${key}=${encode(view[key])}` : [])),
    ...LIST_KEYS.flatMap((key) => (view[key].length > 0 ? `${key}=${encodeList(view[key]).join(`&${key}=`)}` : [])),
    ...[...view.extra].map(([key, value]) => `${encode(key)}=${encode(value)}`),
  ];
  return `#${pairs.join('&')}`;
}

export function patchView(view: View, { extra: extraPatch = {}, ...patch }: ViewPatch): View {
  const extra = new Map(view.extra);
  for (const [key, value] of Object.entries(extraPatch)) {
    if (value === undefined) extra.delete(key);
    else extra.set(key, value);
  }
  const patched = { ...view, ...patch, extra };
  for (const key of LIST_KEYS) patched[key] ??= [];
  return patched;
}

/** The service that a lens is about. */
export function subjectOf(view: View): string | undefined {
  return view.focus ?? view.select;
}

/** The key of `view.extra` by which a lens that has two forms shows its graph. */
export const FORM_KEY = 'as';

export function showsGraph(view: View): boolean {
  return view.extra.get(FORM_KEY) === 'graph';
}

/** The list with a value taken out if it was there, and added if not. */
export function toggled(values: readonly string[], value: string): string[] {
  return values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
}
