/** Arial and its stand-ins share their widths, so text can be measured with no browser. */
export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";

/** In em, rounded up. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl'|]/, 0.23],
  [/[ft.,:;!/\\ I[\]·]/, 0.28],
  [/[r()"`{}-]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mwMW%@…]/, 0.88],
  [/[A-Z&]/, 0.71],
  [/[\0-\u052f]/, 0.57],
];

const known = new Map<string, number>();

function charWidth(char: string): number {
  const width = known.get(char) ?? WIDTHS.find(([pattern]) => pattern.test(char))?.[1] ?? 1;
  known.set(char, width);
  return width;
}

export function textWidth(text: string, fontSize: number): number {
  return Math.ceil([...text].reduce((sum, char) => sum + charWidth(char), 0) * fontSize);
}

/** Ends in an ellipsis where the text is too wide. */
export function fitText(text: string, fontSize: number, width: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  let [kept, room] = ['', width / fontSize - charWidth('…')];
  for (const char of text) {
    room -= charWidth(char);
    if (room < 0) break;
    kept += char;
  }
  return `${kept}…`;
}
