/** A Symfony release line, such as 7.1. */
export interface SymfonyVersion {
  major: number;
  minor: number;
}

/** The newest release whose config keys we know. */
const NEWEST_KNOWN_VERSION: SymfonyVersion = { major: 8, minor: 1 };

export function parseVersion(text: string): SymfonyVersion | undefined {
  const match = /^v?(\d+)\.(\d+)/.exec(text);
  return match ? { major: Number(match[1]), minor: Number(match[2]) } : undefined;
}

/** False where the version is unknown: today's rules then apply. */
export function isBefore(version: SymfonyVersion | undefined, major: number, minor = 0): boolean {
  return version !== undefined && (version.major - major || version.minor - minor) < 0;
}

export function isNewerThanKnown(version: SymfonyVersion | undefined): boolean {
  return version !== undefined && !isBefore(version, NEWEST_KNOWN_VERSION.major, NEWEST_KNOWN_VERSION.minor + 1);
}
