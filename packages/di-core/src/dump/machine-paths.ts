import { kernelParameterIn } from './recognise.ts';

export type RewritePaths = (text: string) => string;

/** What may follow a folder such as '/app' in a path. Anything else there is more likely a URL, as in '/app/login'. */
const PROJECT_ENTRY = String.raw`(?=$|/(?:\.|[\w-]+\.\w+$|(?:app|assets|bin|config|custom|data|files|migrations|public|src|templates|tests|translations|var|vendor|web)(?:/|$)))`;

/** Makes the paths of the machine that built a dump relative to the project. */
export function pathRewriterFor(dump: string): RewritePaths {
  const folder =
    kernelParameterIn(dump, 'project_dir') ?? kernelParameterIn(dump, 'root_dir')?.replace(/[\\/][^\\/]+$/, '');
  return relativeTo(folder ?? '');
}

/** Rewrites the paths below a folder, wherever they stand in a text, to start with '.' and use '/'. */
export function relativeTo(folder: string): RewritePaths {
  const segments = folder.replace(/[\\/]+$/, '').split(/[\\/]/);
  const last = segments.at(-1);
  if (!last || segments.length < 2) return (text) => text;
  const escaped = segments.map((segment) => segment.replace(/[^\w-]/g, '\\$&')).join(String.raw`[\\/]`);
  // The seed of the cache's prefix is '_', the folder, '.' and the container's class.
  const end = segments.length === 2 && segments[0] === '' ? PROJECT_ENTRY : String.raw`(?![\w-]|\.(?!\w+Container))`;
  const path = new RegExp(String.raw`(?<![a-zA-Z\d.-])${escaped}${end}([\\/][^"'|;,\n]*)?`, 'g');
  const rewrite: RewritePaths = (text) =>
    text.replace(path, (_, rest: string = '') => `.${rewrite(rest).replaceAll('\\', '/')}`);
  return (text) => (text.includes(last) ? rewrite(text) : text);
}
