import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { findProjects, readProject, Workspace } from '../../src/projects/index.ts';
import { appFiles, bundle } from '../bundles/support.ts';
import { applyEdit } from '../support/random-edits.ts';
import { filesOf, rewiring, WIRED_APP } from '../support/random-wiring.ts';

const SEEDS = Array.from({ length: Number(process.env.EDIT_RUNS ?? 4) }, (_, at) => at + 1);

function openApp(options = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'di-explorer-test-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const workspace = new Workspace();
  let written = {};
  const saveFiles = (files) => {
    const saved = Object.entries(files).filter(([name, text]) => written[name] !== text);
    const removed = Object.keys(written).filter((name) => !(name in files));
    workspace.update([
      ...saved.flatMap((file) => applyEdit(root, ['write', file])),
      ...removed.flatMap((name) => applyEdit(root, ['remove', [name]])),
    ]);
    written = files;
    return workspace.read(workspace.find(root)[0], options);
  };
  return {
    saveFiles,
    save: (app) => saveFiles(filesOf(app)),
    readCold: () => readProject(findProjects(root)[0], options),
  };
}

function changed(changes) {
  const app = structuredClone(WIRED_APP);
  for (const [part, name, value] of changes) app[part][name] = value;
  return app;
}

test.each(SEEDS)('services that keep their wiring give the graph of a cold compile (seed %i)', async (seed) => {
  const { save, readCold } = openApp({ strict: seed % 2 === 0 });
  let last = await save(WIRED_APP);
  let shared = 0;
  const applied = [];
  for (const [step, change] of fc.sample(rewiring, { seed, numRuns: 150 }).entries()) {
    // Old changes are taken back, so that the app keeps healthy services for the next change to reach.
    applied.push(change);
    applied.splice(0, applied.length - 1 - (step % 5));
    const app = changed(applied);

    const before = JSON.stringify(last.graph);
    const [next, cold] = [await save(app), await readCold()];
    const place = `step ${step}: ${fc.stringify(applied)}`;
    expect(JSON.stringify(next.graph), place).toBe(JSON.stringify(cold.graph));
    expect(next.files, place).toEqual(cold.files);
    expect(JSON.stringify(last.graph), `the earlier graph, at ${place}`).toBe(before);
    if (next !== last) shared += next.graph.nodes.filter((node) => last.graph.nodes.includes(node)).length;
    last = next;
  }
  expect(shared).toBeGreaterThan(150);
});

test.each([
  ['a named alias takes over an argument', [], ['services', 'App\\A $a', "'@App\\B'"]],
  ['a parent class drops the interface that an argument needs', [], ['classes', 'Base', { heading: 'abstract class' }]],
  [
    'the inner service comes to fit a parameter of its decorator',
    [['services', 'three', '{ class: App\\B, decorates: App\\D }']],
    ['classes', 'D', { ancestry: 'extends \\App\\A' }],
  ],
  [
    'it stands in a cycle',
    [
      ['classes', 'P', { takes: ['\\App\\Q $q'] }],
      ['classes', 'Q', { takes: ['\\App\\P $p'] }],
    ],
    ['classes', 'Extra', {}],
  ],
])('a service is wired anew when %s', async (_, start, change) => {
  const { save, readCold } = openApp();
  const before = await save(changed(start));
  const { graph } = await save(changed([...start, change]));
  expect(graph).not.toEqual(before.graph);
  expect(graph).toEqual((await readCold()).graph);
});

test('a saved constructor leaves the nodes and edges of the other services as they were', async () => {
  const { save } = openApp();
  const { graph: before } = await save(WIRED_APP);
  const { graph } = await save({ ...WIRED_APP, classes: { ...WIRED_APP.classes, E: { takes: ['\\App\\A $a'] } } });
  const isNew = (item) => !before.nodes.includes(item) && !before.edges.includes(item);
  expect(graph.nodes.filter((node) => node.class?.startsWith('App') && isNew(node)).map(({ id }) => id)).toEqual([
    'App\\E',
    'four',
  ]);
  expect(graph.edges.filter((edge) => edge.kind === 'argument' && isNew(edge)).map(({ from }) => from)).toEqual([
    'App\\E',
    'four',
    'four',
  ]);
});

test("a service that replaces a bundle's, and so stands in its own history, is followed", async () => {
  const { saveFiles, readCold } = openApp();
  const kit = bundle({ load: "$container->register('mailer', 'Kit'); $container->setAlias('post', 'mailer');" });
  const withLimit = (limit) =>
    appFiles({
      ...kit,
      'config/services.yaml': `services: { mailer: { class: A }, post: '@mailer' }\nparameters: { limit: ${limit} }`,
    });
  await saveFiles(withLimit(1));
  const { graph } = await saveFiles(withLimit(2));
  expect(graph.nodes.find(({ id }) => id === 'mailer').replaced).toMatchObject([{ class: 'Kit' }]);
  expect(graph).toEqual((await readCold()).graph);
});
