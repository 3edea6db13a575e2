import { ClassIndex } from '../classes/class-index.ts';
import { createPhpReader } from '../classes/php/php-reader.ts';
import type { PassGroup, PlacedPass } from '../compiler/pipeline.ts';
import { loadConfigFile } from '../config/load.ts';
import { Packages } from '../config/packages.ts';
import { KnownFiles } from '../files/known-files.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { Builder } from '../model/builder.ts';
import type { Settings } from '../model/settings.ts';
import { type AttributeTag, tagByAttributes } from '../platforms/attribute-tags.ts';
import { checkComposerFiles } from '../platforms/check-composer-files.ts';
import { readComposerFacts } from '../platforms/composer-facts.ts';
import { platformOf } from '../platforms/index.ts';
import { listPackages, loadPackages } from '../platforms/load-packages.ts';
import type { Platform, ProjectContext } from '../platforms/platform.ts';
import { loadOthersBeside, openBeside } from './beside.ts';
import { type CompileOptions, type Project, ProjectError, shapeOf } from './project.ts';
import { exclusionsOf, inStatedOrder, loadIncluded } from './project-file/choose-files.ts';
import { type ProjectFile, readProjectFile } from './project-file/project-file.ts';

export interface OpenedProject extends ProjectContext {
  projectFile: ProjectFile;
  /** The platform's, and that of the project's own attribute rules. */
  passes: (PassGroup | PlacedPass)[];
}

/** An empty container for a project, with its platform's settings and classes. */
export function openProject(project: Project, options: CompileOptions): OpenedProject {
  const builder = new Builder();
  const report = builder.report.bind(builder);
  const files = new ProjectFiles(project.root, report, options.known ?? new KnownFiles(options));
  if (!files.isFile(project.path) && !files.isFolder(project.path))
    throw new ProjectError(`"${project.path}" does not exist.`);
  // A dump alone has no code beside it.
  const hasCode = shapeOf(project) !== 'dump';
  const projectFile = hasCode ? readProjectFile(files, builder) : {};
  const beside = hasCode ? openBeside(files, builder, projectFile.with, options.with) : [];
  const platform = choosePlatform(project, files);
  const packages = new Packages(
    files,
    beside.map(({ root }) => root),
  );
  if (hasCode) for (const problem of checkComposerFiles(files)) report(problem);
  const facts = [files, ...beside].map(readComposerFacts);
  const settings: Settings = {
    environment: options.environment ?? project.environments[0] ?? 'dev',
    isWhole: options.strict ?? false,
    dialect: platform.dialect,
    application: hasCode && platform.isApplication,
    version: facts.find(({ version }) => version)?.version,
    php: facts.find(({ php }) => php)?.php,
    framework: facts.some(({ framework }) => framework),
    namesNoPackages: facts.every(({ namesNoPackages }) => namesNoPackages),
    ownerOf: (file) => packages.ownerOf(file),
  };
  const classes = new ClassIndex(hasCode ? (platform.createReader ?? createPhpReader)(files, report) : undefined);
  const passes = [...(platform.passes ?? []), tagByAttributes(attributeRulesOf(projectFile))];
  const isExcluded = exclusionsOf(projectFile, files.root);
  return { builder, files, settings, classes, platform, packages, passes, beside, projectFile, isExcluded };
}

/** One plugin has no kernel, and so no dump. */
function choosePlatform(project: Project, files: ProjectFiles): Platform {
  const platform = platformOf(project);
  return platform.recognisesPackage?.(files) ? { ...platform, isApplication: false, writesDump: false } : platform;
}

function attributeRulesOf({ attributes = [] }: ProjectFile): AttributeTag[] {
  return attributes.flatMap(([name, tags]) => tags.map((tag) => ({ attribute: name.value, tag: tag.value })));
}

/** Reads a project's config into its builder: that of all its packages, or only its own. */
export function readConfig(project: Project, context: OpenedProject, withPackages = true): void {
  const { platform, packages, projectFile } = context;
  platform.prepare?.(context);
  const isFile = shapeOf(project) === 'file';
  const listed = isFile ? [] : inStatedOrder(context, listPackages(context), projectFile);
  packages.all.push(...listed);
  if (withPackages) loadOthersBeside(context);
  if (isFile) {
    loadConfigFile(context, project.path);
    return;
  }
  const chosen = listed.filter(({ isRoot }) => withPackages || isRoot);
  (platform.load ?? loadPackages)(context, chosen);
  loadIncluded(context, projectFile);
}
