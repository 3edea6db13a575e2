import { drupal } from './drupal/index.ts';
import { loose } from './loose/index.ts';
import type { Platform } from './platform.ts';
import { symfony } from './symfony/index.ts';
import { typescript } from './typescript/index.ts';

/** The first that recognises an input takes it, so a platform stands before the one that it builds on. */
export const PLATFORMS: readonly Platform[] = [typescript, symfony, drupal, loose];

/** The platform of a project. A program may have made one with a `kind` alone. */
export function platformOf(project: { platform?: string; kind: string; path: string }): Platform {
  const name = project.platform ?? (project.kind === 'dump' ? symfony.name : project.kind);
  const named = PLATFORMS.find((platform) => platform.name === name);
  return named ?? (project.kind === 'file' ? platformOfFile(project.path, '') : loose);
}

export function platformOfFile(path: string, text: string): Platform {
  return PLATFORMS.find((platform) => platform.recognisesFile?.(path, text)) ?? loose;
}
