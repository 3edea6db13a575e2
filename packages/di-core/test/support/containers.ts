import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect } from 'vitest';
import * as library from '../../src/index.ts';
import { findProjects, generateContainer } from '../../src/projects/index.ts';
import * as runtime from '../../src/runtime/index.ts';

const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url));
const require = createRequire(import.meta.url);

const COMPILER_OPTIONS = {
  target: 'es2023',
  module: 'nodenext',
  lib: ['es2023', 'esnext.disposable', 'esnext.decorators'],
  types: ['node'],
  typeRoots: [join(REPOSITORY, 'node_modules/@types')],
  allowImportingTsExtensions: true,
  noEmit: true,
  strict: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
};

/** A temporary folder of TypeScript projects that can import 'di-explorer'. It goes when the test file ends. */
export function projectsFolder() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'di-explorer-test-')));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(REPOSITORY, join(root, 'node_modules/di-explorer'), 'junction');
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  let count = 0;
  return {
    root,
    add(files: Record<string, string>) {
      const folder = join(root, `project-${++count}`);
      for (const [name, text] of Object.entries({ 'package.json': '{"type": "module"}', ...files })) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      return folder;
    },
  };
}

/** What `tsc` says about the TypeScript files below a folder, given the built types; empty where they are sound. */
export function typeErrors(folder: string): string {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return status === 0 ? '' : `tsc failed: ${stdout}${stderr}`;
}

/** Writes the project's `container.ts`, and gives its text. */
export async function generate(path: string, environment?: string): Promise<string> {
  const [project] = findProjects(path, { mayRunCode: true });
  const output = join(project.root, 'container.ts');
  const { code, diagnostics } = await generateContainer(project, output, { environment });
  if (code === undefined) throw new library.CompilationException(diagnostics.filter((it) => it.severity === 'error'));
  writeFileSync(output, code);
  return readFileSync(output, 'utf8');
}

/** Runs a TypeScript program as a user would, against the built library, and gives what it prints. */
export function runProgram(folder: string, file: string): string {
  const flags = ['--import', pathToFileURL(require.resolve('tsx')).href];
  return execFileSync(process.execPath, [...flags, file], { cwd: folder, encoding: 'utf8' });
}

/** Compiles TypeScript as a user's build would, and runs it against the library's source. */
export function runModule(folder: string, contents: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder, loader: 'ts' },
    bundle: true,
    write: false,
    keepNames: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['di-explorer'],
  });
  const module = { exports: {} };
  const load = (name: string) => ({ 'di-explorer': library, 'di-explorer/runtime': runtime })[name] ?? require(name);
  new Function('module', 'require', outputFiles[0].text)(module, load);
  return module.exports;
}

/** `code` becomes src/app.ts and `config` config/services.yaml, in which '#Name' is short for './src/app.ts#Name'. */
export function appFiles(code: string, config: string) {
  const indentation = /^\n?( *)/.exec(config)[1];
  const yaml = config.replaceAll(`\n${indentation}`, '\n').replace(/(?<=[\s'@[?!])#(?=\w)/g, './src/app.ts#');
  return { 'src/app.ts': code, 'config/services.yaml': yaml };
}

/** Declares the same tests for the live container and for the generated one, whose modules must also type-check. */
export function describeContainers(declare) {
  describe.each(['live', 'generated'])('%s container', (kind) => {
    const projects = projectsFolder();
    if (kind === 'generated') afterAll(() => expect(typeErrors(projects.root)).toBe(''), 120_000);

    declare(async (code: string, config: string, { environment, files, ...given } = {}) => {
      const folder = projects.add({ ...appFiles(code, config), ...files });
      const warnings: string[] = [];
      const options = { env: {}, onDeprecation: (message) => warnings.push(message), ...given };
      if (kind === 'generated') {
        await generate(folder, environment);
        const { app, createContainer } = runModule(
          folder,
          "export * as app from './src/app.ts'; export * from './container.ts';",
        );
        return { container: createContainer(options), another: async () => createContainer(options), app, warnings };
      }
      const app = runModule(folder, "export * from './src/app.ts';");
      const importModule = async (url) => (url.endsWith('.ts') ? app : import(url));
      const builder = new library.ContainerBuilder({ environment: environment ?? 'dev', importModule, ...options });
      const container = await builder.load(join(folder, 'config/services.yaml')).compileAsync();
      return { container, another: () => builder.createContainer(), app, warnings };
    });
  });
}

/** A class that keeps its arguments and counts its instances, for tests that need no more. */
export const BOX = `
  export const built: unknown[] = [];
  export class Box {
    values: any[];
    constructor(...values: any[]) { this.values = values; built.push(values[0]); }
    add(...values: any[]) { this.values.push(...values); }
    first() { return this.values[0]; }
  }
`;

/** Registers every class of the app, as a new project does. */
export const autowired = (services = '', defaults = '', top = '') => `${top}
services:
  _defaults: { autowire: true, autoconfigure: true, ${defaults} }
  app: { resource: ../src/ }
  main: { alias: '#Main', public: true }
  ${services}`;
