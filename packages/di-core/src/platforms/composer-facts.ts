import { join } from 'node:path';
import type { ProjectFiles } from '../files/project-files.ts';
import { readJson } from '../files/read-json.ts';
import { type PhpRange, parsePhpRange } from '../model/php-range.ts';
import { parseVersion, type SymfonyVersion } from '../model/version.ts';

export interface ComposerFacts {
  version?: SymfonyVersion;
  /** FrameworkBundle is required or installed. */
  framework: boolean;
  namesNoPackages: boolean;
  php?: PhpRange;
}

const CONTAINER_PACKAGES = ['symfony/dependency-injection', 'symfony/symfony'];
const FRAMEWORK_PACKAGES = ['symfony/framework-bundle', 'symfony/symfony'];

/** What Composer's files say about the Symfony that a project runs on. A file that is not valid says nothing. */
export function readComposerFacts(files: ProjectFiles): ComposerFacts {
  const manifest = readJson(files, join(files.root, 'composer.json'));
  const lock = readJson(files, join(files.root, 'composer.lock'));
  const versions = installedVersions(lock ?? readJson(files, join(files.root, 'vendor', 'composer', 'installed.json')));
  const version = CONTAINER_PACKAGES.map((name) => parseVersion(versions.get(name) ?? '')).find(Boolean);
  const isUsed = (name: string): boolean => versions.has(name) || field(field(manifest, 'require'), name) !== undefined;
  return {
    version,
    php: phpOf(manifest, lock),
    namesNoPackages: manifest !== undefined && versions.size === 0 && field(manifest, 'require') === undefined,
    framework: FRAMEWORK_PACKAGES.some(isUsed) || files.isFile(join(files.root, 'config', 'bundles.php')),
  };
}

export function composerType(files: ProjectFiles, folder: string): string | undefined {
  const type = field(readJson(files, join(folder, 'composer.json')), 'type');
  return typeof type === 'string' ? type : undefined;
}

/** A project that pins its platform says what it runs on. Otherwise only the range that it requires is known. */
function phpOf(manifest: unknown, lock: unknown): PhpRange | undefined {
  const pinned = [field(field(manifest, 'config'), 'platform'), field(lock, 'platform-overrides')];
  const required = [field(manifest, 'require'), field(lock, 'platform')];
  const constraint = [...pinned, ...required].map((packages) => field(packages, 'php')).find(Boolean);
  return typeof constraint === 'string' ? parsePhpRange(constraint) : undefined;
}

function installedVersions(listing: unknown): Map<string, string> {
  // Composer 1 wrote installed.json as a bare list.
  const packages = [listing, field(listing, 'packages'), field(listing, 'packages-dev')].filter(Array.isArray).flat();
  return new Map(packages.map((entry) => [String(field(entry, 'name')), String(field(entry, 'version'))]));
}

function field(json: unknown, name: string): unknown {
  return typeof json === 'object' && json !== null ? (json as Record<string, unknown>)[name] : undefined;
}
