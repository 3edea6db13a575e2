const CHUNK = /\d+|\S/g;

/** PHP's `strnatcmp`: 'V2' before 'V10'. Spaces do not count, and a number with a leading zero compares as text. */
export function compareNaturally(a: string, b: string): number {
  const [left, right] = [a.match(CHUNK) ?? [], b.match(CHUNK) ?? []];
  const at = left.findIndex((chunk, position) => chunk !== right[position]);
  const [ours, theirs] = [left[at], right[at]];
  if (ours === undefined || theirs === undefined) return left.length - right.length;
  const areNumbers = /^[1-9]/.test(ours) && /^[1-9]/.test(theirs);
  return (areNumbers && ours.length - theirs.length) || compareBytes(ours, theirs);
}

export function compareBytes(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
