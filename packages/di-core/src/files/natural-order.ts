/** PHP's `strnatcmp`: 'V2' before 'V10'. Spaces do not count, and a number with a leading zero compares as text. */
export function compareNaturally(a: string, b: string): number {
  const start = startOfDifference(a, b);
  for (let left = start, right = start; ; ) {
    const ours = chunkAt(a, left);
    const theirs = chunkAt(b, right);
    if (ours.text === '' || theirs.text === '') return ours.text.length - theirs.text.length;
    if (ours.text !== theirs.text) {
      const areNumbers = isNumber(ours.text) && isNumber(theirs.text);
      return (areNumbers && ours.text.length - theirs.text.length) || compareBytes(ours.text, theirs.text);
    }
    left = ours.end;
    right = theirs.end;
  }
}

/** The place of the first character that differs, or of the number that it belongs to. */
function startOfDifference(a: string, b: string): number {
  let start = 0;
  while (start < a.length && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  while (start > 0 && isDigit(a, start - 1)) start--;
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
