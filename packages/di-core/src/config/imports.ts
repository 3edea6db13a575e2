import { basename, dirname } from 'node:path';
import { expandGlob, isGlob } from '../files/glob.ts';
import type { Severity } from '../model/diagnostic.ts';
import { didYouMean } from '../model/suggest.ts';
import type { FileContext, Import } from './context.ts';
import { locate } from './locate.ts';
import { formatOf, readerFor } from './readers.ts';

/** The files that an import names, in the order that they are read. What is not found is reported. */
export function findImported(context: FileContext, request: Import): string[] {
  const { files, settings } = context;
  const path = locate(context, request.resource);
  if (path === undefined) return reportMissing(context, request, settings.isWhole ? 'error' : 'warning');
  if (files.isFile(path)) return [path];
  if (files.isFile(`${path}.dist`)) return [`${path}.dist`];

  const isFolder = files.isFolder(path);
  if (isFolder || isGlob(request.resource)) {
    const exclude = request.exclude?.flatMap((pattern) => locate(context, pattern) ?? []);
    const { paths } = expandGlob(files, path, { recursive: isFolder, exclude });
    return withoutShadowed(paths).filter((match) => match !== context.path && readerFor(formatOf(match)));
  }
  // A file may be missing only because the dependencies are not installed, or it lies beyond the folder opened.
  const isElsewhere = /^(?:\.\.|vendor)\//.test(files.nameOf(path));
  const siblings = files.list(dirname(path)).map((entry) => entry.name);
  return reportMissing(
    context,
    request,
    isElsewhere && !settings.isWhole ? 'warning' : 'error',
    didYouMean(basename(path), siblings),
  );
}

/** 'x.yml.dist' is read only where there is no 'x.yml'. */
export function withoutShadowed(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => !(/\.dist$/i.test(path) && all.has(path.slice(0, -'.dist'.length))));
}

function reportMissing({ builder }: FileContext, request: Import, severity: Severity, hint?: string): never[] {
  if (request.ignoreErrors) return [];
  builder.report({
    severity,
    code: 'missing-import',
    message: `The imported file "${request.resource}" was not found.`,
    hint: hint ?? 'The path is relative to this file. For an optional file, add "ignore_errors: not_found".',
    source: request.source,
  });
  return [];
}
