import { applyPatch } from '@di-explorer/core/graph';
import { findProjects, readProject } from '@di-explorer/core/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit, edit, linkEdit, START } from '../../../../packages/di-core/test/support/random-edits.ts';
import { followEvents } from '../support/follow-events.ts';
import { serveFiles, servicesYaml, type TestApp } from '../support/test-app.ts';
import { writeFiles } from '../write-files.ts';

const SERVICES = 'config/services.yaml';

const ask = (app: TestApp, since = '') => app.send(`/api/projects/app/graph?${new URLSearchParams({ since })}`);

test('a client gets a patch, nothing where it is up to date, and the whole graph where it has missed a patch', async () => {
  const app = await serveFiles({ [SERVICES]: servicesYaml('kept', 'first') });
  const first = await ask(app);
  const events = await followEvents(app);
  const save = (id: string) =>
    events.after('changed', () => writeFiles(app.folder, { [SERVICES]: servicesYaml('kept', id) }));
  expect(await ask(app, first.headers.etag)).toMatchObject({ status: 204, text: '' });

  await save('second');
  const [patch, whole] = [await ask(app, first.headers.etag), await ask(app)];
  expect(patch.text).not.toContain('kept');
  expect(patch.headers.etag).toBe(whole.headers.etag);
  expect(JSON.stringify(applyPatch(first.json(), patch.json()))).toBe(whole.text);
  expect(events.named('patch').at(-1)).toEqual({
    environment: 'dev',
    since: first.headers.etag,
    etag: whole.headers.etag,
    patch: patch.json(),
  });

  await save('third');
  expect((await ask(app, first.headers.etag)).json()).toMatchObject({ format: 'di-explorer-graph' });
});

test.each([
  ['watching', 150, false],
  ['polling', 12, true],
])(
  'by %s, a client that follows patches ends each of %i edits with the graph of a cold compile',
  async (_name, numRuns, poll) => {
    const app = await serveFiles(START, { poll });
    let [graph, etag] = [undefined, ''];
    const follow = async () => {
      const reply = await ask(app, etag);
      if (reply.status === 200) graph = reply.json().fields ? applyPatch(graph, reply.json()) : reply.json();
      etag = reply.headers.etag;
      return JSON.stringify(graph);
    };
    await follow();
    await followEvents(app);

    const edits = fc.oneof({ weight: 6, arbitrary: edit }, { weight: 1, arbitrary: linkEdit });
    for (const burst of fc.sample(fc.array(edits, { minLength: 1, maxLength: 3 }), { seed: 18, numRuns })) {
      for (const one of burst) applyEdit(app.folder, one);
      const cold = await readProject(findProjects(app.folder)[0]);
      await expect.poll(follow, { interval: 10, message: fc.stringify(burst) }).toBe(JSON.stringify(cold.graph));
    }
  },
);
