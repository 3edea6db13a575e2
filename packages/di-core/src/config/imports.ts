import { basename, dirname } from 'node:path';
import { expandGlob, isGlob } from '../files/glob.ts';
import { inListingOrder, inLoadOrder } from '../files/load-order.ts';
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
  if (files.isFile(`${path}.dist`)) return templateOf(context, request, path);
  if (files.isFolder(path) || isGlob(request.resource)) return findMatches(context, request, path);
  return reportMissingPath(context, request, path);
}

/** Symfony never reads the template. We do, so that a fresh clone opens before its set-up has copied the file. */
function templateOf({ builder, settings }: FileContext, request: Import, path: string): string[] {
  if (request.ignoreErrors) return [];
  builder.report({
    severity: settings.isWhole ? 'error' : 'info',
    code: 'missing-import',
    message: `The imported file "${request.resource}" was not found. Its ".dist" template is shown in its place.`,
    hint: 'Copy the template to that name: Symfony does not read it.',
    source: request.source,
  });
  return [`${path}.dist`];
}

function findMatches(context: FileContext, request: Import, path: string): string[] {
  const { files, settings } = context;
  const isFolder = files.isFolder(path);
  const exclude = request.exclude?.flatMap((pattern) => locate(context, pattern) ?? []);
  const found = expandGlob(files, path, { recursive: isFolder, exclude });
  // A glob may match nothing, but only in a folder that it names and that exists.
  const namesFolder = request.type === 'glob' || /^[^*?{[]*\/|^%/.test(request.resource);
  if (!files.isFolder(found.folder)) return reportMissingPath(context, request, found.folder);
  if (!isFolder && !namesFolder && found.paths.length === 0) return reportMissingPath(context, request, path);
  const paths = isFolder ? inListingOrder(found.paths) : inLoadOrder(found, settings.version);
  return withoutShadowed(paths).filter((match) => match !== context.path && readerFor(formatOf(match)));
}

function reportMissingPath(context: FileContext, request: Import, path: string): never[] {
  const { files, settings } = context;
  // A file may be missing only because the dependencies are not installed, or it lies beyond the folder opened.
  const isElsewhere = /^(?:\.\.|vendor)\//.test(files.nameOf(path));
  const siblings = files.list(dirname(path)).map((entry) => entry.name);
  const severity = isElsewhere && !settings.isWhole ? 'warning' : 'error';
  return reportMissing(context, request, severity, didYouMean(basename(path), siblings));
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
