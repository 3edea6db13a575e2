import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { compileProject, findProjects } from '../../src/projects/index.ts';
import { generate, projectsFolder, runProgram, typeErrors } from '../support/containers.ts';

const guide = readFileSync(new URL('../../../../docs/typescript.md', import.meta.url), 'utf8');
/** A sample's first line is a comment that names its file, and each '// → ' says what is printed. */
const samples = [...guide.matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n(.*?)^```/gms)].map(([, file, code]) => ({
  file,
  code,
  printed: [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join(''),
}));
const folder = projectsFolder().add(Object.fromEntries(samples.map(({ file, code }) => [file, code])));

beforeAll(() => generate(folder, 'prod'), 60_000);

test('every sample of the guide names its file, and type-checks', () => {
  expect(samples).toHaveLength(guide.match(/^```\w/gm).length);
  expect(typeErrors(folder)).toBe('');
});

test.each(samples.filter(({ printed }) => printed))('$file prints what the guide says', ({ file, printed }) => {
  expect(runProgram(folder, file)).toBe(printed);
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
