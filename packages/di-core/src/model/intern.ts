/** The engine copies a shorter part of a text, and makes a longer one a slice. */
const SHORTEST_SLICE = 13;
/** A longer text is no name. */
const LONGEST_NAME = 300;
/** Several times the names of a large project. A server that runs for weeks starts again from there. */
const MAX_NAMES = 2 ** 18;

const names = new Map<string, string>();

/** A part of a file's text as a text of its own. A slice keeps the rest in memory, and is slow to compare. */
export function detach(part: string): string {
  return part.length < SHORTEST_SLICE ? part : [part.charAt(0), part.slice(1)].join('');
}

/** As `detach`, but equal names get one copy. Maps compare those by their address, which is several times faster. */
export function intern(name: string): string {
  if (name.length < SHORTEST_SLICE || name.length > LONGEST_NAME) return detach(name);
  let copy = names.get(name);
  if (copy === undefined) {
    if (names.size >= MAX_NAMES) names.clear();
    copy = detach(name);
    names.set(copy, copy);
  }
  return copy;
}
