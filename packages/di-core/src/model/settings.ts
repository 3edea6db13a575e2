import type { SymfonyVersion } from './version.ts';

/** The facts about an input that change what its config means. */
export interface Settings {
  environment: string;
  /** The input is the whole container, so what it lacks is an error. */
  strict: boolean;
  dialect: 'symfony' | 'drupal' | 'typescript';
  version?: SymfonyVersion;
  /** The project runs on Symfony's FrameworkBundle. */
  framework?: boolean;
  /** The input is an application rather than a library, so it holds all the config for its own classes. */
  application?: boolean;
}

export function isPublicByDefault({ dialect, version }: Settings): boolean {
  return dialect === 'drupal' || (version !== undefined && version.major < 4);
}
