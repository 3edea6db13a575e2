import { escapeMarkup } from '../export/escape.ts';
import { pack } from './packed-data.ts';
import { SNAPSHOT_ELEMENTS } from './snapshot-data.ts';
import type { Snapshot } from './snapshot-schema.ts';
import { snapshotJson } from './write-snapshot.ts';

/** The built explorer. */
export interface PageAssets {
  script: string;
  style: string;
}

/** No source is a URL, so the browser itself keeps the page off the network. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'font-src data:',
  'worker-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** One file that holds the snapshot and the whole explorer. */
export function snapshotHtml(snapshot: Snapshot, { script, style }: PageAssets): string {
  // Both sequences can stand only in a string, a pattern or a comment, where \x3C means the same as "<".
  const inlineScript = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="generator" content="di-explorer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeMarkup(snapshot.title ?? snapshot.graph.project.name)} · DI Explorer</title>
</head>
<body>
<div id="root"><p style="margin:2em">Opening a di-explorer snapshot. If this text stays, JavaScript is off or the file is cut off.</p></div>
<script type="application/gzip" id="${SNAPSHOT_ELEMENTS.data}">${pack(snapshotJson(snapshot))}</script>
<style id="${SNAPSHOT_ELEMENTS.style}">${style.replace(/<\/(?=style)/gi, '<\\/')}</style>
<script type="module" id="${SNAPSHOT_ELEMENTS.script}">${inlineScript}</script>
</body>
</html>
`;
}
