import fc from 'fast-check';

/** The text after a few random edits: a part is cut, doubled, or replaced by one of `tokens` or by another part. */
export function mutationsOf(text: string, tokens: string[]) {
  const place = fc.integer({ min: 0, max: text.length });
  const edit = fc.record({
    at: fc.noBias(place),
    length: fc.oneof(fc.nat(3), fc.nat(40)),
    insert: fc.oneof(
      fc.constant(''),
      fc.constantFrom(...tokens),
      fc.tuple(fc.noBias(place), fc.nat(40)).map(([from, length]) => text.slice(from, from + length)),
    ),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((now, { at, length, insert }) => now.slice(0, at) + insert + now.slice(at + length), text),
    );
}
