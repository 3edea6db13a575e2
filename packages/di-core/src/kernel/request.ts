import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isWithin } from '../files/is-within.ts';

/** What the probe is asked. */
export interface ProbeRequest {
  /** Marks the probe's lines among whatever else is printed, and names its temporary folder. */
  token: string;
  root: string;
  environment: string;
  /** A file by which the probe knows the project, where it sees that at another path. */
  landmark: { name: string; sha1: string };
  kernelClasses: string[];
  /** With `code` where it lies outside the project. */
  kernelFile?: { name: string; code?: string };
}

const LANDMARKS = ['composer.json', 'bin/console', 'src/Kernel.php', 'config/bundles.php', 'autoload.php'];

/** `undefined` for a folder that shows no sign of a PHP application. */
export function requestFor(root: string, environment: string, kernelPath?: string): ProbeRequest | undefined {
  const kernelFile = kernelPath === undefined ? undefined : describeKernelFile(root, kernelPath);
  const name = LANDMARKS.find((file) => existsSync(join(root, file)));
  if (name === undefined) return undefined;
  const sha1 = createHash('sha1')
    .update(readFileSync(join(root, name)))
    .digest('hex');
  const token = randomBytes(12).toString('hex');
  return { token, root, environment, landmark: { name, sha1 }, kernelClasses: kernelClassesIn(root), kernelFile };
}

function describeKernelFile(root: string, path: string): ProbeRequest['kernelFile'] {
  const name = relative(root, path).replaceAll(sep, '/');
  return isWithin(root, path) ? { name } : { name, code: readFileSync(path, 'utf8') };
}

/** The classes that may be the kernel, the likeliest first. The probe takes the first that is one. */
function kernelClassesIn(root: string): string[] {
  const codeOf = (file: string): string =>
    existsSync(join(root, file))
      ? readFileSync(join(root, file), 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '')
      : '';
  const [script, kernel] = [codeOf('bin/console'), codeOf('src/Kernel.php')];
  const built = [...script.matchAll(/\bnew\s+([\w\\]*Kernel\w*)\s*\(/g)].map(([, name = '']) => fullName(name, script));
  const declared = /\bclass\s+(\w+)\s+extends\b/.exec(kernel)?.[1];
  return declared === undefined ? built : [...built, fullName(declared, kernel)];
}

function fullName(name: string, code: string): string {
  const [first, ...rest] = name.split('\\');
  if (first === '') return rest.join('\\');
  const imports = [...code.matchAll(/^\s*use\s+\\?([\w\\]+)(?:\s+as\s+(\w+))?\s*;/gm)];
  const imported = imports.find(([, path = '', alias = path.split('\\').at(-1)]) => alias === first)?.[1];
  if (imported !== undefined) return [imported, ...rest].join('\\');
  const namespace = /\bnamespace\s+([\w\\]+)/.exec(code)?.[1];
  return namespace === undefined ? name : `${namespace}\\${name}`;
}
