import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import { replies, text } from './schemas.ts';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

const schema = { response: replies(text) };

/** The built page, from memory with one route a file: no part of a URL ever becomes a path. */
export async function pageRoutes(app: FastifyInstance, { pageFolder }: { pageFolder: string }): Promise<void> {
  if (!existsSync(join(pageFolder, 'index.html'))) {
    app.get('/', { schema }, () => {
      throw new Refusal('not-found', 'The page has not been built. Run "npm run build" and start the server again.');
    });
    return;
  }
  for (const file of readdirSync(pageFolder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(pageFolder, file)).isFile()) continue;
    const content = readFileSync(join(pageFolder, file));
    const url = file === 'index.html' ? '/' : `/${file.replaceAll(sep, '/')}`;
    const headers = {
      'content-type': CONTENT_TYPES.get(extname(file)) ?? 'application/octet-stream',
      // Vite puts a hash of the content in each asset's name.
      'cache-control': url.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      ...(url === '/' && { link: preloadLinks(content.toString()) }),
    };
    app.get(url, { schema }, (_request, reply) => reply.headers(headers).send(content));
  }
}

/** A preload is used only if its `crossorigin` is that of the tag. */
function preloadLinks(html: string): string {
  const tags = html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="\.?(\/[^"]+\.(js|css))"[^>]*>/g);
  return [...tags]
    .map(([tag, url, extension]) => {
      const mode = /\bcrossorigin\b|\btype="module"/.test(tag) ? '; crossorigin' : '';
      return `<${url}>; rel=preload; as=${extension === 'js' ? 'script' : 'style'}${mode}`;
    })
    .join(', ');
}
