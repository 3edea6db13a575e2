import { ClassIndex } from '../classes/class-index.ts';
import { createPhpReader } from '../classes/php/php-reader.ts';
import { loadConfigFile } from '../config/load.ts';
import { Packages } from '../config/packages.ts';
import { KnownFiles } from '../files/known-files.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { Builder } from '../model/builder.ts';
import type { Settings } from '../model/settings.ts';
import { readComposerFacts } from '../platforms/composer-facts.ts';
import { platformOf } from '../platforms/index.ts';
import { loadPackages } from '../platforms/load-packages.ts';
import type { ProjectContext } from '../platforms/platform.ts';
import { type CompileOptions, type Project, ProjectError, shapeOf } from './project.ts';

/** An empty container for a project, with its platform's settings and classes. */
export function openProject(project: Project, options: CompileOptions): ProjectContext {
  const builder = new Builder();
  const report = builder.report.bind(builder);
  const files = new ProjectFiles(project.root, report, options.known ?? new KnownFiles(options));
  if (!files.isFile(project.path) && !files.isFolder(project.path))
    throw new ProjectError(`"${project.path}" does not exist.`);
  const platform = platformOf(project);
  // A dump alone has no code beside it.
  const hasCode = shapeOf(project) !== 'dump';
  const settings: Settings = {
    environment: options.environment ?? project.environments[0] ?? 'dev',
    isWhole: options.strict ?? false,
    dialect: platform.dialect,
    application: hasCode && platform.isApplication,
    ...readComposerFacts(files),
  };
  const classes = new ClassIndex(hasCode ? (platform.createReader ?? createPhpReader)(files, report) : undefined);
  return { builder, files, settings, classes, platform, packages: new Packages(files) };
}

/** Reads a project's config into its builder: that of all its packages, or only its own. */
export function readConfig(project: Project, context: ProjectContext, withPackages = true): void {
  const { platform, packages } = context;
  platform.prepare?.(context);
  if (shapeOf(project) === 'file') {
    loadConfigFile(context, project.path);
    return;
  }
  packages.all.push(...platform.packages(context));
  const chosen = packages.all.filter(({ isRoot }) => withPackages || isRoot);
  (platform.load ?? loadPackages)(context, chosen);
}
