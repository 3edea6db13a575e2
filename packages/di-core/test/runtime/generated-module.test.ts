import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { appFiles, generate, projectsFolder, typeErrors } from '../support/containers.ts';

const projects = projectsFolder();
const CODE = `
  import { AsAlias } from 'di-explorer';
  export class Clock { now = 7; }
  @AsAlias('unused') export class Unused {}
  export class Mailer { constructor(readonly clock: Clock) {} }`;
const appWith = (argument: string) =>
  projects.add(
    appFiles(
      CODE,
      `services:
  clock: { class: '#Clock' }
  unused: { class: '#Unused' }
  mailer: { class: '#Mailer', public: true, arguments: ['${argument}'] }`,
    ),
  );

test('an unused service is gone, and get is typed by its id', async () => {
  const folder = appWith('@clock');
  expect(await generate(folder)).not.toContain('Unused');
  const use = "import { createContainer } from './container.ts';\nconst container = createContainer();";
  writeFileSync(join(folder, 'use.ts'), `${use}\ncontainer.get('mailer').clock.now.toFixed();`);
  expect(typeErrors(folder)).toBe('');
  writeFileSync(join(folder, 'use.ts'), `${use}\ncontainer.get('mailer').calendar;\ncontainer.get('clock');`);
  expect(typeErrors(folder)).toMatch(/use.ts\(3,.*calendar.*use.ts\(4,/s);
});

test('get of a private class is a type error, and the container is still a Container', async () => {
  const folder = projects.add(appFiles(CODE, `services: { '#Clock': ~, '#Mailer': { public: true, autowire: true } }`));
  await generate(folder);
  writeFileSync(
    join(folder, 'use.ts'),
    `import { type Container, token } from 'di-explorer/runtime';
    import { createContainer } from './container.ts';
    import { Clock, Mailer } from './src/app.ts';
    const container = createContainer().override(Clock, { now: 1 });
    export const open: Container = container.createScope();
    container.get(Mailer).clock.now.toFixed(open.get(Clock).now + open.get(token<number>('digits')));
    container.get(Clock);
    container.getAsync(Clock);
    container.override(Clock, { now: 'noon' });`,
  );
  expect(typeErrors(folder).match(/(?<=use\.ts\()\d+/g)).toEqual(['7', '8', '9']);
});

test('an argument that only the type checker can judge is its error', async () => {
  const folder = projects.add(
    appFiles(
      'export class Mailer { constructor(readonly options: { port: number }) {} }',
      "services: { mailer: { class: '#Mailer', public: true, arguments: [{ port: smtp }] } }",
    ),
  );
  await generate(folder);
  expect(typeErrors(folder)).toMatch(/container.ts.*'string' is not assignable to type 'number'/s);
});

test('it bundles for a browser, with no compiler and nothing of Node', async () => {
  const folder = appWith('@clock');
  await generate(folder);
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: "import { createContainer } from './container.ts'; answer(createContainer().get('mailer').clock.now);",
      resolveDir: folder,
    },
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
    target: 'es2022',
  });
  expect(Object.keys(metafile.inputs).filter((file) => /\/(?:compiler|config|yaml|oxc-parser)\//.test(file))).toEqual(
    [],
  );
  const answers = [];
  runInNewContext(outputFiles[0].text, { answer: (value) => answers.push(value) });
  expect(answers).toEqual([7]);
});
