import { SCAFFOLDING } from './read-dump.ts';

/** What the `…Compiler.log` beside a dump adds to it. */
export interface CompilerLog {
  /** By the id that a child was declared under. */
  parents: Map<string, string>;
  inlinedInto: Map<string, Set<string>>;
  /** Removed because nothing was left that used them. */
  unused: Set<string>;
}

const PARENT = /Resolving inheritance for "(.+)" \(parent: (.+)\)\.$/;
const INLINED = /Inlined service "(.+)" to "(.+)"\.$/;
const UNUSED = /Removed service "(.+)"; reason: unused\.$/;
/** Longer lines list a tag's services, and would be slow to match. */
const LONGEST_LINE = 2000;

export function readCompilerLog(text: string): CompilerLog {
  const parents = new Map<string, string>();
  const inlinedInto = new Map<string, Set<string>>();
  const unused = new Set<string>();
  for (const line of text.split('\n')) {
    if (line.length > LONGEST_LINE) continue;
    const [, child, parent] = PARENT.exec(line) ?? [];
    if (child && parent) parents.set(child, parent);
    const [, inlined, user] = INLINED.exec(line) ?? [];
    if (inlined && user) inlinedInto.set(inlined, (inlinedInto.get(inlined) ?? new Set<string>()).add(user));
    const removed = UNUSED.exec(line)?.[1];
    if (removed) unused.add(removed);
  }
  return { parents: declaredParents(parents), inlinedInto, unused };
}

/** Autoconfiguration puts parents of its own between a service and the one that it declares, if any. */
function declaredParents(logged: ReadonlyMap<string, string>): Map<string, string> {
  const parents = new Map<string, string>();
  for (const [child, parent] of logged) {
    if (SCAFFOLDING.test(parent)) continue;
    const name = /^\.?abstract\.instanceof\.(.+)$/.exec(child)?.[1] ?? child;
    if (!SCAFFOLDING.test(name)) parents.set(name, parent);
  }
  return parents;
}
