/** PHP's `strnatcmp`: 'V2' before 'V10'. Spaces do not count, and a number with a leading zero compares as text. */
export function compareNaturally(a: string, b: string): number {
  const start = startOfDifference(a, b);
  for (let [left, right] = [start, start]; ; ) {
    const [ours, theirs] = [chunkAt(a, left), chunkAt(b, right)];
    if (ours.text === '' || theirs.text === '') return ours.text.length - theirs.text.length;
    if (ours.text !== theirs.text) {
      const areNumbers = isNumber(ours.text) && isNumber(theirs.text);
      return (areNumbers && ours.text.length - theirs.text.length) || compareBytes(ours.text, theirs.text);
    }
    [left, right] = [ours.end, theirs.end];
  }
}

/** The place of the first character that differs, or of the number that it belongs to. */
function startOfDifference(a: string, b: string): number {
  let start = 0;
  for (let at = 0; at < a.length && a.charCodeAt(at) === b.charCodeAt(at); at++) if (!isDigit(a, at)) start = at + 1;
  return start;
}

/** The next run of digits, or else the next character that is no space. */
function chunkAt(text: string, from: number): { text: string; end: number } {
  let start = from;
  while (start < text.length && text.charAt(start).trim() === '') start++;
  let end = start + 1;
  if (isDigit(text, start)) while (isDigit(text, end)) end++;
  return { text: text.slice(start, end), end };
}

function isNumber(chunk: string): boolean {
  return isDigit(chunk, 0) && !chunk.startsWith('0');
}

function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 48 && code <= 57;
}

export function compareBytes(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
