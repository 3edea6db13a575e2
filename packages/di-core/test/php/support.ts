import { join } from 'node:path';
import { ClassIndex } from '../../src/classes/class-index.ts';
import { createPhpReader } from '../../src/classes/php/php-reader.ts';
import { ProjectFiles } from '../../src/files/project-files.ts';
import type { Diagnostic } from '../../src/model/diagnostic.ts';
import type { CompileOptions } from '../../src/projects/index.ts';
import { compileFiles, type Files, withFolder } from '../support/projects.ts';

export const COMPOSER = { 'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }) };

/** A config file whose `body` starts on line 3, with `$container` and `$services` at hand. */
export function configurator(body: string): string {
  return `<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
return static function (ContainerConfigurator $container) { $services = $container->services();
${body}
};`;
}

/** A config file whose `body` starts on line 2, with Symfony's classes imported. */
export function builderScript(body: string): string {
  return `<?php use Symfony\\Component\\DependencyInjection\\{Alias, Argument, ChildDefinition, ContainerInterface, Definition, DefinitionDecorator, Parameter, Reference};
${body}`;
}

export function compilePhp(source: string, others: Files = {}, options: CompileOptions = {}) {
  return compileFiles({ ...COMPOSER, 'config/services.php': source, ...others }, options);
}

export function withClasses<T>(
  sources: Files,
  use: (
    classes: ClassIndex,
    seen: { problems: Diagnostic[]; files: ProjectFiles; path: (name: string) => string },
  ) => T,
): T {
  return withFolder({ ...COMPOSER, ...sources }, (folder) => {
    const problems: Diagnostic[] = [];
    const files = new ProjectFiles(folder, (problem) => problems.push(problem));
    const classes = new ClassIndex(createPhpReader(files, (problem) => problems.push(problem)));
    return use(classes, { problems, files, path: (name) => join(folder, name) });
  });
}

export const ref = (id: string, more = {}) => ({ kind: 'reference', id, ...more });
