import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { compileProject, findProjects } from '../../src/projects/index.ts';
import { generate, projectsFolder, runProgram, typeErrors } from '../support/containers.ts';

const guide = ['', '-autowiring', '-lifetimes', '-tools']
  .map((topic) => readFileSync(new URL(`../../../../docs/typescript${topic}.md`, import.meta.url), 'utf8'))
  .join('');
/** A sample's first line is a comment that names its file, and each '// → ' says what is printed. */
const samples = [...guide.matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n(.*?)^```/gms)].map(([, file, code]) => ({
  file,
  code,
  printed: [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join(''),
}));
const projects = projectsFolder();
const files = Object.fromEntries(samples.map(({ file, code }) => [file, code]));
const folder = projects.add(files);
const vitest = dirname(createRequire(import.meta.url).resolve('vitest/package.json'));
symlinkSync(vitest, join(projects.root, 'node_modules/vitest'), 'junction');

beforeAll(() => generate(folder, 'prod'), 60_000);

test('every sample of the guide names its file, and type-checks', () => {
  expect(samples).toHaveLength(guide.match(/^```\w/gm).length);
  expect(typeErrors(folder)).toBe('');
});

test.each(samples.filter(({ printed }) => printed))('$file prints what the guide says', ({ file, printed }) => {
  expect(runProgram(folder, file)).toBe(printed);
});

test("the guide's test passes under Vitest, with the guide's setting", () => {
  const args = [join(vitest, 'vitest.mjs'), 'run', '--reporter=json'];
  const report = execFileSync(process.execPath, args, { cwd: projects.add(files), encoding: 'utf8' });
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
});

test("the guide's di.config.ts gives the chains of its folder", () => {
  const chainsAt = (path) => compileProject(findProjects(path, { mayRunCode: true })[0]).graph.chains;
  expect(chainsAt(folder)).toHaveLength(1);
  expect(chainsAt(join(folder, 'di.config.ts'))).toEqual(chainsAt(folder));
});

test('the newsletter example sends its mails through each decorator', () => {
  const printed = runProgram(fileURLToPath(new URL('../../../../examples/newsletter', import.meta.url)), 'src/main.ts');
  expect(printed).toMatch(/opened.*sending to ada.*# Welcome.*# Releases.*-- The Newsletter Team.*closed/s);
});
