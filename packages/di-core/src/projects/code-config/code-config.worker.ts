// Runs a project's di.config.ts in a process of its own, and writes what it builds to a file.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { register as registerRequire } from 'tsx/cjs/api';
import { INSPECTED, type Inspected } from '../../builder/inspection.ts';
import type { ChildRequest, ChildResult } from './run-code-config.ts';

const request: ChildRequest = JSON.parse(process.argv[2] ?? '');
const builders: Inspected[] = [];
const imported: string[] = [];
Object.assign(globalThis, { [INSPECTED]: builders });
registerRequire();

void run();

async function run(): Promise<void> {
  // The command ships as CommonJS, and a `require` of this entry cannot find tsx's own hooks.
  const { register: registerImport } = await import('tsx/esm/api');
  const unregister = registerImport({
    onImport: (url) => url.startsWith('file:') && imported.push(fileURLToPath(url)),
  });
  const result: ChildResult = { modules: [] };
  try {
    result.inspection = await (await findBuilder()).inspect(request);
  } catch (error) {
    const { message = String(error), stack = '' } = Object(error) as Partial<Error>;
    result.failure = { message, stack };
  }
  await unregister();
  result.modules = [...imported, ...Object.keys(createRequire(import.meta.url).cache)];
  writeFileSync(request.resultFile, JSON.stringify(result));
  // The project's code may have left timers or sockets open.
  process.exit(0);
}

/** The exported builder or, where a container is exported or `compile()` threw, the latest one. */
async function findBuilder(): Promise<Inspected> {
  let exported: unknown;
  try {
    const namespace = await import(pathToFileURL(request.path).href);
    // In a CommonJS project, the module's exports are themselves the default export.
    exported = namespace.default?.__esModule ? namespace.default.default : namespace.default;
    exported = await (typeof exported === 'function' ? exported({ environment: process.env.APP_ENV }) : exported);
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'CompilationException') throw error;
  }
  const found = builders.find(({ builder }) => builder === exported) ?? builders.at(-1);
  if (found) return found;
  throw new Error('It makes no ContainerBuilder. End it with "export default builder".');
}
