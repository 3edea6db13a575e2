import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';
import type { Files } from '../write-files.ts';
import { APP_FILES } from './app-files.ts';

export function appWith(files: Files = {}) {
  return tempFolder({ ...APP_FILES, ...files });
}

export async function graphOf(app: string, flags = ['--php', 'php'], env?: NodeJS.ProcessEnv) {
  const { stdout, stderr, code } = await runCli(['graph', app, ...flags], { env });
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const nodeOf = (graph, id: string) => graph.nodes.find((node) => node.id === id);
export const failureOf = (graph) => graph.diagnostics.find(({ code }) => code === 'kernel-failed');

/** A `--php` command whose PHP sees the project in `mount`. */
export function through(mount: string) {
  return `"${process.execPath}" "${join(import.meta.dirname, 'elsewhere.mjs')}" "${mount}"`;
}

/** PHP that notes its process id in a file, and then hangs. */
export function hangNoting(file: string) {
  return `file_put_contents('${file}', getmypid()); sleep(600);`;
}

/** A process that has ended stays listed until its parent collects it. */
export function isRunning(pidFile: string) {
  const stat = `/proc/${readFileSync(pidFile, 'utf8')}/stat`;
  return existsSync(stat) && !/\) Z /.test(readFileSync(stat, 'utf8'));
}
