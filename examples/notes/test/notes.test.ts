import { type Container, ContainerBuilder } from 'di-explorer';
import { describe, expect, test, vi } from 'vitest';
import { createContainer } from '../generated/container.js';
import type { Note } from '../src/app/notes/notes.js';
import { FileStore } from '../src/app/store/file-store.js';
import { createServer } from '../src/server.js';

const builder = new ContainerBuilder({ importModule: (url) => import(url) }).load('config/services.yaml');

const post = (container: Container, user: string, text: string) =>
  createServer(container).inject({ method: 'POST', url: '/notes', headers: { 'x-user': user }, payload: { text } });

describe.each<[string, () => Promise<Container>]>([
  ['live', () => builder.createContainer()],
  ['generated', async () => createContainer()],
])('the %s container', (_, create) => {
  test('gives concurrent requests each their own user', async () => {
    const add = vi.fn();
    const container = (await create()).override(FileStore, { add });
    await Promise.all([post(container, 'ada', 'first'), post(container, 'grace', 'second')]);
    expect(add).toHaveBeenCalledWith({ author: 'ada', text: 'first' });
    expect(add).toHaveBeenCalledWith({ author: 'grace', text: 'second' });
  });

  const echo = { add: async (note: Note) => note };

  test('keeps the decorators around a mock, when asked to', async () => {
    const container = (await create()).override('Notes', echo, { keepDecorators: true });
    expect((await post(container, 'ada', ' hello ')).json().text).toBe('hello');
    expect((await post(container, 'ada', ' ')).statusCode).toBe(400);
  });

  test('otherwise replaces them too', async () => {
    const container = (await create()).override('Notes', echo);
    expect((await post(container, 'ada', ' ')).json().text).toBe(' ');
  });
});
