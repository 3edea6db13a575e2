// Each workload is a list of services, written out as classes, as config and as hand-written wiring.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { lifetimeOf } from './scope-contenders.mjs';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const numbers = (length) => Array.from({ length }, (_, number) => number);

/** `needs[n]` lists what service `n` takes, and `fetched` the services that the program asks for. */
const WORKLOADS = {
  get: { shared: true, fetched: numbers(4), needs: [[1, 2, 3], [], [], []] },
  graph: {
    shared: false,
    fetched: [0],
    needs: numbers(100).map((n) => [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < 100)),
  },
  scope: {
    shared: true,
    hasScopes: true,
    fetched: [0],
    needs: [[1, 2, 3], [4, 5, 9], [6, 7, 9], [8, 9], [10], [10], [10, 11], [11], [10], [11], [], []],
  },
  start: {
    shared: true,
    fetched: numbers(2000),
    needs: numbers(2000).map((n) => (n === 0 ? [] : [...new Set([2, 3, 5].map((part) => Math.floor(n / part)))])),
  },
};

function classesOf({ needs }) {
  const classes = needs.map((needed, n) => {
    const parameters = needed.map((other) => `s${other}: S${other}`);
    const body = needed.map((other, at) => `this.needs${at} = s${other};`);
    return `export class S${n} { constructor(${parameters.join(', ')}) { ${body.join(' ')} } }`;
  });
  return classes.join('\n');
}

/** A statement for each service, as an application that uses a peer has. */
function registrations({ needs }) {
  const lines = needs.map((needed, n) => `register('s${n}', S${n}, [${needed.map((it) => `'s${it}'`)}]);`);
  return `${importsOf(needs)}\nexport function registerAll(register) {\n${lines.join('\n')}\n}`;
}

function importsOf(needs) {
  return `import { ${needs.map((_, n) => `S${n}`)} } from './classes.js';`;
}

function configOf({ shared, hasScopes, fetched, needs }) {
  const lifetimes = { scoped: { scope: 'request' }, given: { scope: 'request', synthetic: true, public: true } };
  const services = needs.map((needed, n) => [
    `s${n}`,
    {
      class: `./classes.ts#S${n}`,
      shared,
      public: fetched.includes(n),
      arguments: needed.map((it) => `@s${it}`),
      ...(hasScopes && lifetimes[lifetimeOf(`s${n}`)]),
    },
  ]);
  return JSON.stringify({ services: Object.fromEntries(services) });
}

/** A service needs only later ones, so they are built from the last scoped one to the first. */
function handWrittenScope({ needs }) {
  const scoped = numbers(10).map((n) => `const s${n} = new S${n}(${needs[n].map((it) => `s${it}`)});`);
  return `${importsOf(needs)}
export function wire() {
const s10 = new S10();
return (s11) => { ${scoped.reverse().join('\n')} return s0; };
}`;
}

function handWritten({ shared, fetched, needs }) {
  const nested = (n) => `new S${n}(${needs[n].map(nested)})`;
  const lazily = (needed, n) =>
    `let i${n}; const s${n} = () => (i${n} ??= new S${n}(${needed.map((it) => `s${it}()`)}));`;
  const functions = shared ? needs.map(lazily) : fetched.map((n) => `const s${n} = () => ${nested(n)};`);
  return `${importsOf(needs)}
export function wire() {
${functions.join('\n')}
return { ${fetched.map((n) => `s${n}`)} };
}`;
}

/** Gives the folder of each workload, by name. */
export function writeWorkloads(parent) {
  mkdirSync(join(parent, 'node_modules'));
  symlinkSync(REPOSITORY, join(parent, 'node_modules/di-explorer'), 'junction');
  const folders = {};
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const folder = join(parent, name);
    const write = (file, text) => writeFileSync(join(folder, file), text);
    mkdirSync(join(folder, 'config'), { recursive: true });
    write('package.json', '{"type": "module"}');
    write('classes.ts', classesOf(workload));
    write('config/services.json', configOf(workload));
    write('registrations.js', registrations(workload));
    write('workload.json', JSON.stringify(workload));
    write('by-hand.js', (workload.hasScopes ? handWrittenScope : handWritten)(workload));
    const compile = [join(REPOSITORY, 'apps/server/dist/main.js'), 'compile', '.', '-o', 'container.ts'];
    execFileSync(process.execPath, compile, { cwd: folder, stdio: 'pipe' });
    for (const file of ['classes', 'container']) {
      const { code } = transformSync(readFileSync(join(folder, `${file}.ts`), 'utf8'), { loader: 'ts' });
      write(`${file}.js`, code.replace(/\.\/classes\.ts"/, './classes.js"'));
    }
    folders[name] = folder;
  }
  return folders;
}
