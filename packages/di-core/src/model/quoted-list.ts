/** '"a", "b" and "c"'. A list of more than `most` ends in 'and 12 more'. */
export function quotedList(names: readonly string[], most = 3): string {
  const parts = names.slice(0, most).map((name) => `"${name}"`);
  if (names.length > most) parts.push(`${names.length - most} more`);
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}
