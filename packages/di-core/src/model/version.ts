/** A Symfony release line, such as 7.1. */
export interface SymfonyVersion {
  major: number;
  minor: number;
  /** Left out for a branch, such as '7.1.x-dev'. */
  patch?: number;
}

/** The newest release whose config keys we know. */
const NEWEST_KNOWN_VERSION: SymfonyVersion = { major: 8, minor: 2 };

export function parseVersion(text: string): SymfonyVersion | undefined {
  const [, major, minor, patch] = /^v?(\d+)\.(\d+)(?:\.(\d+))?/.exec(text) ?? [];
  if (major === undefined) return undefined;
  return { major: Number(major), minor: Number(minor), patch: patch === undefined ? undefined : Number(patch) };
}

/** False where the version is unknown: today's rules then apply. */
export function isBefore(version: SymfonyVersion | undefined, major: number, minor = 0): boolean {
  return version !== undefined && (version.major - major || version.minor - minor) < 0;
}

/** False where the version is unknown: for a rule that changes what valid config means, the long-standing one then holds. */
export function isSince(version: SymfonyVersion | undefined, major: number, minor = 0): boolean {
  return version !== undefined && !isBefore(version, major, minor);
}

/** Whether the version lacks a fix. `releases` lists the first release with it of each line that got it, oldest first. */
export function isBeforeFix(version: SymfonyVersion | undefined, releases: readonly string[]): boolean {
  if (!version) return false;
  const fixes = releases.flatMap((release) => parseVersion(release) ?? []);
  const inLine = fixes.find(({ major, minor }) => major === version.major && minor === version.minor);
  if (inLine) return (version.patch ?? Infinity) < (inLine.patch ?? 0);
  return fixes.some(({ major, minor }) => isBefore(version, major, minor));
}

export function isNewerThanKnown(version: SymfonyVersion | undefined): boolean {
  return version !== undefined && !isBefore(version, NEWEST_KNOWN_VERSION.major, NEWEST_KNOWN_VERSION.minor + 1);
}
