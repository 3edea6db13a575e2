import type { Dialect, Owner } from './dialect.ts';
import type { PhpRange } from './php-range.ts';
import type { SymfonyVersion } from './version.ts';

/** The facts about an input that change what its config means. */
export interface Settings {
  environment: string;
  /** The container is whole, so what it lacks is an error. The user says so with `--strict`; a dump always is. */
  isWhole: boolean;
  dialect: Dialect;
  version?: SymfonyVersion;
  php?: PhpRange;
  /** The project runs on Symfony's FrameworkBundle. */
  framework?: boolean;
  /** Its `composer.json` names no package at all, so it says nothing about the framework either. */
  namesNoPackages?: boolean;
  /** The input is an application rather than a library, so it holds all the config for its own classes. */
  application?: boolean;
  /** The owner of a file, where the project's packages tell it. */
  ownerOf?: (file: string) => Owner | undefined;
}
