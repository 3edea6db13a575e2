/**
 * The engine's one copy of a text, which is the one that it makes for a property's name. Two such copies are compared
 * by their address, which makes maps of class names several times faster.
 */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}

/** The engine copies a shorter part of a text, and makes a longer one a slice. */
const SHORTEST_SLICE = 13;

/** A part of a file's text that does not keep the rest in memory. */
export function detach(part: string): string {
  // Slicing a joined text makes the engine write it out anew.
  return part.length < SHORTEST_SLICE ? part : ` ${part}`.slice(1);
}
