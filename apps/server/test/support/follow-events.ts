import { EventEmitter, once } from 'node:events';
import { get } from 'node:http';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import type { TestApp } from './test-app.ts';

/** Listens to the events of the project `app`, as a page does. */
export async function followEvents({ port }: TestApp) {
  const request = get({ host: '127.0.0.1', port, path: '/api/projects/app/events', agent: false });
  onTestFinished(() => void request.destroy());
  const [response] = await once(request, 'response');
  const arrivals = new EventEmitter();
  const events: { name: string; data: Record<string, unknown> }[] = [];
  let name = '';
  createInterface(response)
    // The end of the test cuts the stream.
    .on('error', () => {})
    .on('line', (line) => {
      if (line.startsWith('event: ')) name = line.slice('event: '.length);
      if (!line.startsWith('data: ')) return;
      const data = JSON.parse(line.slice('data: '.length));
      events.push({ name, data });
      arrivals.emit(name, data);
    });
  const next = async (wanted: string) => (await once(arrivals, wanted))[0];
  await next('ready');

  return {
    named: (wanted: string) => events.filter((event) => event.name === wanted).map((event) => event.data),
    /** Does something, and resolves to the data of the next event of this name. */
    async after(wanted: string, action: () => unknown) {
      const [data] = await Promise.all([next(wanted), action()]);
      return data;
    },
  };
}
