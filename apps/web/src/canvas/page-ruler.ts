import type { Ruler, TextStyle } from '@di-explorer/core/views';

let context: CanvasRenderingContext2D | null | undefined;
/** Read once, since asking for a computed style makes the browser bring all styles up to date. */
let fonts: Record<TextStyle, string> | undefined;

const REMEMBERED = 10_000;
const measured: Record<TextStyle, Map<string, number>> = {
  label: new Map(),
  detail: new Map(),
  badge: new Map(),
  edge: new Map(),
};

function readFonts(): Record<TextStyle, string> {
  const style = getComputedStyle(document.documentElement);
  const [sans, mono] = ['--font', '--font-mono'].map((name) => style.getPropertyValue(name));
  return { label: `500 13px ${sans}`, detail: `11px ${sans}`, badge: `500 11px ${sans}`, edge: `11px ${mono}` };
}

export const PAGE_RULER: Ruler = {
  limits: { label: 240, detail: 170, edge: 120 },
  widths(style, texts) {
    const known = measured[style];
    if (known.size > REMEMBERED) known.clear();
    const missing = new Set(texts.filter((text) => !known.has(text)));
    if (missing.size > 0) {
      context ??= document.createElement('canvas').getContext('2d');
      fonts ??= readFonts();
      if (context) context.font = fonts[style];
    }
    for (const text of missing) known.set(text, Math.ceil(context?.measureText(text).width ?? text.length * 7));
    return texts.map((text) => known.get(text) ?? 0);
  },
};
