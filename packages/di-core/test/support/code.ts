import { type Graph, GraphIndex } from '../../src/graph/index.ts';
import { type CompileOptions, compileProject, findProjects } from '../../src/projects/index.ts';
import { type Files, withFolder } from './projects.ts';

const COMPOSER = JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } });

/** The graph with what its code says, as a client sees it. */
export function compileWithCode(files: Files, options: CompileOptions = {}): Graph {
  return withFolder(files, (folder) => {
    const { graph, readCode } = compileProject(findProjects(folder)[0], options);
    return JSON.parse(JSON.stringify({ ...graph, code: readCode().code }));
  });
}

/** An app of classes in the namespace `App`, each starting on line 2 of its file, and of entries of `services`. */
export function codeApp(classes: string[], services: string[], more: Files = {}): GraphIndex {
  const sources = classes.map((code) => [
    `src/${/\b(?:class|interface|trait) (\w+)/.exec(code.replace(/\/\*.*?\*\//gs, ''))?.[1]}.php`,
    `<?php namespace App;\n${code}`,
  ]);
  const config = `services:\n${services.map((line) => `  ${line}\n`).join('')}`;
  return new GraphIndex(
    compileWithCode({
      ...Object.fromEntries(sources),
      'composer.json': COMPOSER,
      'config/services.yaml': config,
      ...more,
    }),
  );
}
