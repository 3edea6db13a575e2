import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ContainerBuilder } from '../../src/index.ts';
import { compileProject, findProjects } from '../../src/projects/index.ts';
import { generate, projectsFolder, runModule } from '../support/containers.ts';
import { argumentsOf, compilePath, nodeOf, problemsOf } from '../support/projects.ts';

const projects = projectsFolder();
const AUTOWIRED = 'services: { _defaults: { autowire: true, public: true }, app: { resource: ../src/ } }';
/** Leaves a file behind if it is ever run. */
const TRAP = "import { writeFileSync } from 'node:fs'; writeFileSync(new URL('ran', import.meta.url), '');";

test.each([
  [
    'yaml',
    "services: { box: { class: './box.ts#Box', public: true, arguments: ['%size%'] } }\nparameters: { size: 3 }",
  ],
  [
    'json',
    '{"services": {"box": {"class": "./box.ts#Box", "public": true, "arguments": ["%size%"]}}, "parameters": {"size": 3}}',
  ],
  [
    'xml',
    `<container xmlns="http://symfony.com/schema/dic/services"><parameters><parameter key="size">3</parameter></parameters>
     <services><service id="box" class="./box.ts#Box" public="true"><argument>%size%</argument></service></services></container>`,
  ],
])('a container loads from %s', (format, config) => {
  const folder = projects.add({
    'box.ts': 'export class Box { constructor(readonly size: number) {} }',
    [`services.${format}`]: config,
  });
  const { Box } = runModule(folder, "export * from './box.ts';");
  const builder = new ContainerBuilder().addClasses({ './box.ts#Box': Box }).load(join(folder, `services.${format}`));
  expect(builder.compile().get('box')).toStrictEqual(new Box(3));
});

describe('a TypeScript project', () => {
  test.each([
    ['an import under another name', "import { Clock as Time } from './time/clock.ts';"],
    ['an import by the compiled name', "import type { Clock as Time } from './time/clock.js';"],
    ['a re-export', "import { Watch as Time } from './time';"],
    ['a star re-export', "import { Clock as Time } from './time/all.ts';"],
    ['a namespace', "import * as time from './time/clock.ts'; type Time = time.Clock;"],
    ['the paths of tsconfig.json', "import { Clock as Time } from '@time/clock';"],
  ])('finds a type through %s', (_, imports) => {
    const folder = projects.add({
      'tsconfig.json': '{"compilerOptions": {"paths": {"@time/*": ["./src/time/*"]}}}',
      'config/services.yaml': AUTOWIRED,
      'src/time/clock.ts': 'export class Clock {}',
      'src/time/index.ts': "export { Clock as Watch } from './clock.ts';",
      'src/time/all.ts': "export * from './clock.ts'; export * from './all.ts';",
      'src/shop.ts': `${imports}\nexport class Shop { constructor(time: Time) {} }`,
    });
    const graph = compilePath(folder);
    expect(graph.diagnostics).toEqual([]);
    expect(argumentsOf(graph, './src/shop.ts#Shop')).toEqual([{ kind: 'reference', id: './src/time/clock.ts#Clock' }]);
  });

  test('finds each type behind nested barrel files', () => {
    const folder = projects.add({
      'config/services.yaml': AUTOWIRED,
      'src/index.ts': "export * from './a.ts'; export * from './more/index.ts'; export * from 'node:events';",
      'src/a.ts': 'export class A {}',
      'src/more/index.ts': "export * from '../index.ts'; export * from './b.ts';",
      'src/more/b.ts': 'export class B {}',
      'src/shop.ts': "import type { A, B } from './index.ts'; export class Shop { constructor(b: B, a: A) {} }",
    });
    expect(argumentsOf(compilePath(folder), './src/shop.ts#Shop').map(({ id }) => id)).toEqual([
      './src/more/b.ts#B',
      './src/a.ts#A',
    ]);
  });

  test('warns of decorators that Vite would not compile', () => {
    const withOptions = (compilerOptions: object) =>
      projects.add({
        'package.json': '{"devDependencies": {"vitest": "4"}}',
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'config/services.yaml': AUTOWIRED,
        'src/shop.ts': "import { Scoped } from 'di-explorer';\n@Scoped export class Shop {}",
      });
    expect(problemsOf(compilePath(withOptions({})))).toEqual(['warning invalid-config src/shop.ts:2']);
    expect(problemsOf(compilePath(withOptions({ experimentalDecorators: true })))).toEqual([]);
  });

  test('a type alias is a marker of its own', () => {
    const folder = projects.add({
      'config/services.yaml': `${AUTOWIRED}\nparameters: { host: example.org }`,
      'src/shop.ts': `import type { Autowire } from 'di-explorer';
        type Setting<Name extends string> = Autowire<string, { param: Name }>;
        export class Shop { constructor(host: Setting<'host'>) {} }`,
    });
    expect(argumentsOf(compilePath(folder), './src/shop.ts#Shop')).toEqual(['example.org']);
  });

  test('opens without running its code, and a file that does not parse costs only itself', () => {
    const folder = projects.add({
      'config/services.yaml': AUTOWIRED,
      'di.config.ts': TRAP,
      'src/shop.ts': `${TRAP}\nexport class Shop {}`,
      'src/half.ts': '\nexport class Half { constructor(',
    });
    const graph = compilePath(folder);
    expect(nodeOf(graph, './src/shop.ts#Shop').classSource).toMatchObject({ file: 'src/shop.ts', line: 2 });
    expect(problemsOf(graph)).toEqual(['warning syntax-error src/half.ts:2', 'info not-evaluated di.config.ts:1']);
    expect(['ran', 'src/ran'].filter((file) => existsSync(join(folder, file)))).toEqual([]);
  });
});

describe('di.config.ts', () => {
  const configWith = (line: string) =>
    join(
      projects.add({
        'mailer.ts': 'export class Mailer { constructor(readonly from?: unknown) {} }',
        'di.config.ts': `import { ContainerBuilder, Reference } from 'di-explorer';
          import { Mailer } from './mailer.ts';
          const builder = new ContainerBuilder();
          ${line};
          export default builder;`,
      }),
      'di.config.ts',
    );
  const open = (path: string) => compileProject(findProjects(path, { mayRunCode: true })[0]);

  test('runs only when it is allowed to', () => {
    expect(() => findProjects(configWith(''))).toThrow('only when named on the command line');
  });

  test('gives a graph with the lines of its calls, and the files to watch', () => {
    const { graph, files } = open(
      configWith("builder.register('mailer', Mailer).addArgument(new Reference('gone')).setPublic(true)"),
    );
    expect(nodeOf(graph, 'mailer').source).toMatchObject({ file: 'di.config.ts', line: 4 });
    expect(problemsOf(graph)).toEqual(['error missing-service di.config.ts:4']);
    expect(files).toEqual(expect.arrayContaining(['di.config.ts', 'mailer.ts']));
  });

  test('what it throws is a problem with a line', () => {
    const { graph } = open(configWith("throw new Error('no database')"));
    expect(graph.diagnostics).toMatchObject([{ message: expect.stringContaining('no database'), source: { line: 4 } }]);
  });

  test('compiles to a module', async () => {
    const path = configWith("builder.register('mailer', Mailer).addArgument('me').setPublic(true)");
    const folder = join(path, '..');
    await generate(path);
    expect(runModule(folder, "export * from './container.ts';").createContainer().get('mailer').from).toBe('me');
  });
});
