import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { applyPatch, patchBetween } from '../../src/graph/index.ts';
import { findProjects, readProject, Workspace } from '../../src/projects/index.ts';
import { applyEdit, edit, START } from '../support/random-edits.ts';

const SEEDS = Array.from({ length: Number(process.env.EDIT_RUNS ?? 6) }, (_, at) => at + 1);
const BURSTS = 120;

const overTheWire = (value) => JSON.parse(JSON.stringify(value));

async function openApp() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'di-explorer-test-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const file of Object.entries(START)) applyEdit(root, ['write', file]);
  const workspace = new Workspace();
  const read = (environment = 'dev') => workspace.read(workspace.find(root)[0], { environment });
  const readCode = () => workspace.readCode(workspace.find(root)[0], { environment: 'dev' });
  return { root, workspace, read, readCode, first: await read() };
}

test.each(SEEDS)('after every edit the graph and its patched copy equal a cold compile (seed %i)', async (seed) => {
  const { root, workspace, read, readCode, first } = await openApp();
  let [last, copy] = [first, overTheWire(first.graph)];
  const seen = { kept: 0, changed: 0 };

  const bursts = fc.sample(fc.array(edit, { minLength: 1, maxLength: 2 }), { seed, numRuns: BURSTS });
  for (const [step, burst] of bursts.entries()) {
    const paths = burst.flatMap((one) => applyEdit(root, one));
    workspace.update(paths);
    if (step % 7 === 0) await read('prod');
    if (step % 11 === 0) workspace.tidy();
    const next = await read();
    const patch = patchBetween(last.graph, next.graph);
    if (patch) copy = applyPatch(copy, overTheWire(patch));
    if (patch) seen.changed++;
    if (next === last && paths.length > 0) seen.kept++;
    last = next;

    const cold = await readProject(findProjects(root)[0], { environment: 'dev' });
    const place = `step ${step}: ${fc.stringify(burst)}`;
    expect(JSON.stringify(next.graph), place).toBe(JSON.stringify(cold.graph));
    expect(JSON.stringify(copy), place).toBe(JSON.stringify(cold.graph));
    expect(next.files, place).toEqual(cold.files);
    if (step % 3 === 0) expect(await readCode(), place).toEqual(cold.readCode());
  }
  // Both ways have been taken.
  expect(seen.kept).toBeGreaterThan(0);
  expect(seen.changed).toBeGreaterThan(BURSTS / 3);
});

test('a saved method body compiles nothing, and a saved constructor does', async () => {
  const { root, workspace, read, first } = await openApp();
  const save = (members: string) =>
    workspace.update(
      applyEdit(root, ['write', ['src/Cart.php', `<?php namespace App;\n\nclass Cart  {\n${members}\n}`]]),
    );
  save('function run() { return 1; }\npublic function total(): int { return 1; }');
  const before = await read();
  save('function run() { return 1; }\npublic function total(): int {\n return 1 + 1;\n }');
  expect(await read()).toBe(before);
  save('public function __construct(Clock $clock) {}');
  expect((await read()).graph.edges).toHaveLength(first.graph.edges.length + 1);
});

test('a body that fetches a service compiles nothing, and the facts of the code follow it', async () => {
  const { root, workspace, read, readCode } = await openApp();
  const save = (id: string) => {
    const text = `<?php namespace App; class Cart { public function run() { $this->container->get(${id}::class); } }`;
    workspace.update(applyEdit(root, ['write', ['src/Cart.php', text]]));
  };
  const fetched = async () => JSON.stringify((await readCode()).code.uses);
  save('Base');
  expect(await fetched()).toContain('Base');
  const before = await read();
  save('Clock');
  expect(await read()).toBe(before);
  expect(await fetched()).toContain('Clock');
});

test('a change counts though it is reported in another case than the project uses', async () => {
  const { root, workspace, read } = await openApp();
  applyEdit(root, ['write', ['config/services.yaml', 'services: { only: { class: A } }']]);
  workspace.update([join(root, 'config/Services.YAML')]);
  expect((await read()).graph.nodes.map(({ id }) => id)).toContain('only');
});

test('a patch holds what changed, and the patched graph shares the rest', async () => {
  const { root, workspace, read, first } = await openApp();
  workspace.update(applyEdit(root, ['write', ['src/Basket.php', '<?php namespace App; class Basket {}']]));
  const patch = patchBetween(first.graph, (await read()).graph);
  expect(JSON.stringify(patch)).toContain('Basket');
  expect(JSON.stringify(patch)).not.toContain('Smtp');
  const patched = applyPatch(first.graph, patch);
  expect(patched.nodes.filter((node) => !first.graph.nodes.includes(node)).map(({ id }) => id)).toEqual([
    'App\\Basket',
  ]);
  expect(patched.parameters).toBe(first.graph.parameters);
});

test('code that is read in turns, with a save between them, gives the facts of a cold reading', async () => {
  const { root, workspace, readCode } = await openApp();
  const takeTurn = () => workspace.prepareCode(workspace.find(root)[0], { environment: 'dev' }, 0);
  // Each turn ends at the next file, so by now Base has been read.
  for (let turn = 0; turn < 3; turn++) expect(await takeTurn()).toBe(false);
  const text = '<?php namespace App;\n\nclass Base  {\nfunction run() { $this->container->get(Clock::class); }\n}';
  workspace.update(applyEdit(root, ['write', ['src/Base.php', text]]));
  while (!(await takeTurn()));
  const reading = await readCode();
  expect(reading.code.uses).toMatchObject([{ name: 'App\\Clock', source: { file: 'src/Base.php' } }]);
  expect(reading).toEqual((await readProject(findProjects(root)[0], { environment: 'dev' })).readCode());
});

test('a save need not wait for more than one chain to be read', async () => {
  const { root, workspace } = await openApp();
  async function turnsWith(chains) {
    const pairs = Array.from(
      { length: chains },
      (_, at) => `a${at}: { class: A }, b${at}: { class: B, decorates: a${at} }`,
    );
    workspace.update(applyEdit(root, ['write', ['config/services.yaml', `services: { ${pairs.join(', ')} }`]]));
    let turns = 1;
    while (!(await workspace.prepareCode(workspace.find(root)[0], { environment: 'dev' }, 0))) turns++;
    return turns;
  }
  expect((await turnsWith(21)) - (await turnsWith(1))).toBeGreaterThanOrEqual(20);
});
