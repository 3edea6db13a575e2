import { readFileSync } from 'node:fs';
import { type Diagnostic, withoutRepeatCount } from '@di-explorer/core/graph';
import { decodeText } from '@di-explorer/core/projects';
import { UsageError } from '../cli/exit.ts';
import { type Identity, identityOf, keyOf } from './identity.ts';

const FORMAT = 'di-explorer-baseline';

interface Entry extends Identity {
  /** For a warning that stands for many: the services of them all. */
  ids?: string[];
}

export interface Sifted {
  /** Those that the baseline does not list. */
  problems: Diagnostic[];
  accepted: number;
  /** The entries that match nothing any more. */
  fixed: number;
}

/** The problems of today, as a file to commit. It is sorted, so that moved lines leave it as it is. */
export function baselineText(problems: readonly Diagnostic[]): string {
  const entries = problems
    .filter(({ severity }) => severity !== 'info')
    .map((problem): Entry => {
      const standsForMany = withoutRepeatCount(problem.message) !== problem.message;
      return { ...identityOf(problem), ids: standsForMany ? problem.ids?.toSorted() : undefined };
    })
    .sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  return `${JSON.stringify({ format: FORMAT, version: 1, problems: entries }, null, 2)}\n`;
}

export function readBaseline(path: string): Entry[] {
  const refuse = (cause: string): never => {
    throw new UsageError(`Cannot use the baseline "${path}": ${cause}. Write one with --write-baseline.`);
  };
  let data: { format?: unknown; version?: unknown; problems?: unknown } | null = null;
  try {
    data = JSON.parse(decodeText(readFileSync(path)).text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    refuse(code === 'ENOENT' ? 'there is no such file' : message);
  }
  if (data?.format !== FORMAT || !Array.isArray(data.problems)) return refuse('it is some other file');
  if (data.version !== 1) return refuse('it is from a newer release');
  const damaged = data.problems.findIndex((entry) => !isEntry(entry));
  return damaged < 0 ? data.problems : refuse(`problem ${damaged + 1} is not a code and a message`);
}

function isEntry(entry: Partial<Entry> | null): boolean {
  return typeof entry?.code === 'string' && typeof entry.message === 'string' && Array.isArray(entry.ids ?? []);
}

/** An entry accepts one problem, so a second one of the same wording is new. */
export function sift(problems: readonly Diagnostic[], baseline: readonly Entry[]): Sifted {
  const open = new Map<string, number>();
  for (const entry of baseline) if (!entry.ids) open.set(keyOf(entry), (open.get(keyOf(entry)) ?? 0) + 1);
  const groups = baseline.filter(({ ids }) => ids);
  const matchedGroups = new Set<Entry>();

  const isAccepted = (problem: Diagnostic): boolean => {
    const { code, ids = [] } = problem;
    // As its members are fixed, a warning that stands for many is worded after another, and at last falls apart.
    const group = groups.find((it) => it.code === code && ids.length > 0 && ids.every((id) => it.ids?.includes(id)));
    if (group) matchedGroups.add(group);
    if (group) return true;
    if (ids.length > 0 && withoutRepeatCount(problem.message) !== problem.message) return false;
    const key = keyOf(identityOf(problem));
    const left = open.get(key) ?? 0;
    if (left > 0) open.set(key, left - 1);
    return left > 0;
  };
  const unlisted = problems.filter((problem) => !isAccepted(problem));
  const fixed = [...open.values()].reduce((sum, left) => sum + left, groups.length - matchedGroups.size);
  return { problems: unlisted, accepted: problems.length - unlisted.length, fixed };
}
