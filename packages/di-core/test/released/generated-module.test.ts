// generated/container.ts.txt is what release 0.1.0 wrote for the classes beside it. It is never written again.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectsFolder, runModule, typeErrors } from '../support/containers.ts';

const read = (name: string) => readFileSync(new URL(`generated/${name}.txt`, import.meta.url), 'utf8');
const folder = projectsFolder().add({ 'container.ts': read('container.ts'), 'src/app.ts': read('app.ts') });

test('a module that a release generated still type-checks and runs', async () => {
  expect(typeErrors(folder)).toBe('');
  const { createContainer, Box, log } = runModule(
    folder,
    "export * from './container.ts'; export * from './src/app.ts';",
  );
  const container = createContainer({ env: { PORT: '80' } });
  expect(container.get(Box).values).toEqual(['box', 80, new Box('fresh'), null]);
  expect(container.invoke(Box, 'pass')).toBe(container.get(Box));
  expect((await container.getAsync('query')).values).toEqual(['query', new Box('db')]);
  expect(container.get('right').values[1].values[1]).toBe(container.get('right'));
  container.set('request', 'given');
  const [, members, request] = container.get('later').values;
  expect([...members, request()]).toEqual([new Box('db'), 'given']);
  expect(() => container.override('fresh', {})).toThrow('Run "di-explorer compile" again');
  await container.dispose();
  expect(log).toEqual(['later', 'right', 'left', 'db', 'box']);
});
