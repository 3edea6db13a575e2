import type { ProjectFiles } from '../files/project-files.ts';
import type { FoundFile } from '../files/walk-files.ts';
import { candidatesBelow } from './config-files.ts';
import { contao } from './contao/index.ts';
import { drupal } from './drupal/index.ts';
import { loose } from './loose/index.ts';
import type { Platform } from './platform.ts';
import { shopware } from './shopware/index.ts';
import { symfony } from './symfony/index.ts';
import { typescript } from './typescript/index.ts';
import { typo3 } from './typo3/index.ts';

/** The first that recognises an input takes it, so a platform stands before the one that it builds on. */
const PLATFORMS: readonly Platform[] = [typescript, drupal, typo3, shopware, contao, symfony, loose];

/** The platform of a project. A program may have made one with a `kind` alone. */
export function platformOf(project: { platform?: string; kind: string; path: string }): Platform {
  const name = project.platform ?? (project.kind === 'dump' ? symfony.name : project.kind);
  const named = PLATFORMS.find((platform) => platform.name === name);
  return named ?? (project.kind === 'file' ? platformOfFile(project.path, '') : loose);
}

export function platformOfApplication(files: ProjectFiles): Platform | undefined {
  return platformOfPackage(files) ? undefined : PLATFORMS.find((platform) => platform.recognises?.(files));
}

export function platformOfPackage(files: ProjectFiles): Platform | undefined {
  return PLATFORMS.find((platform) => platform.recognisesPackage?.(files));
}

export function platformOfFiles(files: ProjectFiles, found: readonly FoundFile[]): Platform | undefined {
  return PLATFORMS.find((platform) => platform.recognisesFiles?.(files, found));
}

/** The platform of any folder, even of one with no config. */
export function platformOfFolder(files: ProjectFiles): Platform {
  const byRoot = platformOfPackage(files) ?? platformOfApplication(files);
  return byRoot ?? platformOfFiles(files, candidatesBelow(files, files.root)) ?? loose;
}

export function platformOfFile(path: string, text: string): Platform {
  return PLATFORMS.find((platform) => platform.recognisesFile?.(path, text)) ?? loose;
}
