import { aliasEndsOf } from '../../../compiler/alias-ends.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { isBuilt } from '../../../compiler/reachable.ts';
import { type Definition, defer } from '../../../model/definition.ts';
import { dependenciesOf } from '../../../model/dependencies.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import type { Source } from '../../../model/origin.ts';
import { didYouMean } from '../../../model/suggest.ts';

type Problem = Pick<Diagnostic, 'message' | 'hint' | 'source'>;

/** A scope and a disposer must fit the service, and no service may outlive one that it holds. */
export function checkLifetimes(compilation: Compilation): void {
  for (const [id, definition] of compilation.builder.definitions) {
    const problem = definition.scope || definition.disposer ? misfit(compilation, id, definition) : undefined;
    if (problem) defer(definition, { ...problem, severity: 'error', code: 'invalid-definition', ids: [id] });
  }
  checkHolders(compilation);
}

function misfit({ classes }: Compilation, id: string, definition: Definition): Problem | undefined {
  const { scope, disposer, shared, synthetic, factory } = definition;
  const name = `"${definition.declaredId ?? id}"`;
  if (isScoped(definition) && shared?.value === false) {
    const message = `${name} is to be built once in each scope, but is also not shared.`;
    return { message, hint: 'Remove one of the two.', source: scope?.origin.source };
  }
  if (!disposer || disposer.value.kind === 'none') return undefined;
  const { source } = disposer.origin;
  if (shared?.value === false) {
    const message = `${name} has a disposer but is not shared, so nothing keeps it until the end.`;
    return { message, hint: 'Share it, or give it "scope: request".', source };
  }
  if (synthetic?.value && disposer.origin.kind === 'declared')
    return { message: `${name} has a disposer but is synthetic.`, hint: 'End it in the code that made it.', source };
  const className = factory ? undefined : definition.class?.value;
  if (disposer.value.kind !== 'method' || className === undefined || !classes.hasAllMembers(className))
    return undefined;
  const { method } = disposer.value;
  const members = [...classes.methods(className), ...classes.properties(className)].map((member) => member.name);
  if (members.includes(method)) return undefined;
  return {
    message: `${name} has no method ${method}() to dispose of it with.`,
    hint: didYouMean(method, members),
    source,
  };
}

/** Walks from the scoped services to their users, through those that are not shared, until it meets a shared one. */
function checkHolders({ builder }: Compilation): void {
  const { definitions } = builder;
  const paths = new Map<string, string[]>();
  for (const [id, definition] of definitions) if (isScoped(definition)) paths.set(id, [id]);
  if (paths.size === 0) return;

  const endOf = aliasEndsOf(builder);
  const users = new Map<string | undefined, { id: string; definition: Definition; source?: Source }[]>();
  for (const [id, definition] of definitions) {
    if (!isBuilt(definition) || isScoped(definition)) continue;
    // A controller does not hold what its actions take.
    for (const { id: needed, source } of dependenciesOf({ ...definition, collected: undefined })) {
      const user = { id, definition, source: source ?? definition.source };
      if (!users.get(endOf(needed))?.push(user)) users.set(endOf(needed), [user]);
    }
  }
  const reported = new Set<string>();
  for (const [held, path] of paths) {
    for (const { id, definition, source } of users.get(held) ?? []) {
      if (paths.has(id) || reported.has(id)) continue;
      if (definition.shared?.value === false) {
        paths.set(id, [id, ...path]);
        continue;
      }
      reported.add(id);
      const names = [id, ...path].map((step) => definitions.get(step)?.declaredId ?? step);
      defer(definition, {
        severity: 'error',
        code: 'scope-widening',
        message: `"${names[0]}" is shared, but holds "${names.at(-1)}", which belongs to one request: ${names.join(' → ')}.`,
        hint: `Give "${names[0]}" the scope "request" too, or pass the scoped service to its methods.`,
        ids: [id, ...path],
        source,
      });
    }
  }
}

function isScoped({ scope }: Definition): boolean {
  return scope?.value === 'request';
}
