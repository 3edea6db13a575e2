import {
  type PageAssets,
  SNAPSHOT_ELEMENTS,
  type Snapshot,
  type SvgImage,
  snapshotHtml,
  snapshotJson,
} from '@di-explorer/core/graph';

/** What every browser's canvas can hold. */
const CANVAS = { side: 16_384, pixels: 2 ** 26 };
const PNG_SCALE = 2;

export async function snapshotFile(snapshot: Snapshot, format: 'html' | 'json'): Promise<Blob> {
  if (format === 'json') return new Blob([snapshotJson(snapshot)], { type: 'application/json' });
  return new Blob([snapshotHtml(snapshot, await pageAssets())], { type: 'text/html' });
}

/** This very page's script and style sheet. */
async function pageAssets(): Promise<PageAssets> {
  const read = async (embedded: string, linked: string): Promise<string> => {
    const text = document.getElementById(embedded)?.textContent;
    if (text) return text;
    const element = document.querySelector(linked);
    const url = element?.getAttribute('src') ?? element?.getAttribute('href');
    if (!url) throw new Error('An HTML snapshot is made from the built page. Use "npm start", or choose JSON.');
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok) throw new Error('The server does not have this page any more. Reload it, or choose JSON.');
    return response.text();
  };
  return {
    script: await read(SNAPSHOT_ELEMENTS.script, 'script[src*="assets/"]'),
    style: await read(SNAPSHOT_ELEMENTS.style, 'link[rel="stylesheet"]'),
  };
}

export function svgFile({ svg }: SvgImage): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}

export function svgUrl({ svg }: SvgImage): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export async function pngFile(picture: SvgImage): Promise<Blob> {
  const { width, height } = picture;
  const scale = Math.min(PNG_SCALE, CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.pixels / (width * height)));
  if (scale < 1) throw new Error('This picture is too large for a legible PNG. Choose SVG, or narrow the view.');
  const image = new Image();
  image.src = svgUrl(picture);
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export function fileName(words: string, extension: string): string {
  const slug = words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['container'];
  return `${slug.join('-').slice(0, 80)}.${extension}`;
}

export function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name });
  link.click();
  // The browser reads the file some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
