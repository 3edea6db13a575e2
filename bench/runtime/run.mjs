// Times the generated and the live container beside four peers and hand-written code. Arguments choose parts: get,
// graph, scope, start.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CONTENDERS } from './contenders.mjs';
import { SCOPE_CONTENDERS } from './scope-contenders.mjs';
import { writeWorkloads } from './workloads.mjs';

const ROUNDS = 9;
// Node parses any extra certificates at every start, which is the machine's cost.
const OPTIONS = { encoding: 'utf8', env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } };
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));
const COLUMNS = [
  { work: 'get', title: 'A shared `get`, ns', nanoseconds: 1 },
  { work: 'graph', title: '100 new objects, µs', nanoseconds: 1e3 },
  { work: 'scope', title: 'A scope with 10 objects, µs', nanoseconds: 1e3, contenders: SCOPE_CONTENDERS },
  { work: 'start', title: 'Start-up with 2,000 services, ms', nanoseconds: 1e6 },
].filter(({ work }) => process.argv.length === 2 || process.argv.includes(work));

const parent = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
try {
  const folders = writeWorkloads(parent);
  const names = new Set(COLUMNS.flatMap(({ contenders = CONTENDERS }) => Object.keys(contenders)));
  const rows = [...names].map((name) => ({ name, samples: COLUMNS.map(() => []) }));
  // Round by round, so that a slow moment of the machine is shared out among all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [column, { work, nanoseconds, contenders = CONTENDERS }] of COLUMNS.entries()) {
      for (const { name, samples } of rows.filter((row) => row.name in contenders)) {
        samples[column].push(
          Number(execFileSync(process.execPath, [MEASURE, name, work, folders[work]], OPTIONS)) / nanoseconds,
        );
      }
    }
  }
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.version}, median of ${ROUNDS} processes\n`);
  console.log(
    `| Container | ${COLUMNS.map(({ title }) => title).join(' | ')} |\n|---${'|---'.repeat(COLUMNS.length)}|`,
  );
  for (const { name, samples } of rows) {
    const medians = samples.map((times) =>
      times.length > 0 ? Number(times.sort((a, b) => a - b)[ROUNDS >> 1].toPrecision(3)) : '–',
    );
    console.log(`| ${name} | ${medians.join(' | ')} |`);
  }
} finally {
  rmSync(parent, { recursive: true, force: true });
}
