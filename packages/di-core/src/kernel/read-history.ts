import type { CompilerLog } from '../dump/compiler-log.ts';
import type { HistoryStep } from '../graph/types.ts';
import { innermostFirst } from '../model/decoration-order.ts';
import { groupBy } from '../model/group-by.ts';
import type { LocalTexts } from './local-texts.ts';
import { readChange } from './read-change.ts';
import type { ReportedChange, ReportedContainer, ReportedEntry, ReportedStep } from './report.ts';

/** The passes of Symfony's container itself, which every application runs. */
export function isRoutine({ kind, class: name }: Pick<ReportedStep, 'kind' | 'class'>): boolean {
  return kind === 'merge' || name.startsWith('Symfony\\Component\\DependencyInjection\\Compiler\\');
}

/** The life of each id that the container has. It follows a definition that is renamed. */
export function readHistories(
  steps: readonly ReportedStep[],
  container: ReportedContainer,
  log: CompilerLog,
  { text }: LocalTexts,
): Map<string, HistoryStep[]> {
  const decorators = groupBy(
    container.entries.filter(({ decorated }) => decorated).sort((a, b) => innermostFirst(rankOf(b), rankOf(a))),
    ({ decorated }) => decorated?.id ?? '',
  );
  const decoratorsOf = (id: string): string[] => decorators.get(id)?.map((it) => it.declaredId ?? it.id) ?? [];
  const lives = new Map<string, HistoryStep[]>();
  let reported = lives;
  for (const [pass, step] of steps.entries()) {
    if (pass === container.steps) reported = new Map(lives);
    // One step may move a definition to an id that it has just freed, so all are taken up before any is put down.
    const moving = new Map(
      step.changes.flatMap(({ id, from }) => (from ? [[id, lives.get(from) ?? []] as const] : [])),
    );
    for (const { from } of step.changes) if (from) lives.delete(from);
    for (const [id, life] of moving) lives.set(id, life);
    for (const change of step.changes) {
      const life = lives.get(change.id) ?? [];
      lives.set(change.id, life);
      const { action, ids, ...shown } = interpret(step, change, log, decoratorsOf);
      const sides = readChange({ ...change, ...shown }, text);
      if (action !== 'changed' || sides.before || sides.after)
        life.push({ pass, class: step.class, action, ids, renamedTo: change.from ? change.id : undefined, ...sides });
    }
  }
  return reported;
}

function rankOf({ decorated }: ReportedEntry): { priority: number; order: number } {
  return { priority: decorated?.priority ?? 0, order: decorated?.order ?? 0 };
}

type Interpretation = Pick<HistoryStep, 'action' | 'ids'> & Pick<ReportedChange, 'before'>;

/** Symfony's own passes erase a field when they apply it. That is told as what it means. */
function interpret(
  step: ReportedStep,
  { id, from, action, before = {}, after = {} }: ReportedChange,
  log: CompilerLog,
  decoratorsOf: (id: string) => string[],
): Interpretation {
  if (!isRoutine(step)) return { action };
  if (step.class.endsWith('\\DecoratorServicePass')) {
    const { decorates, ...rest } = before;
    const wrappers = from || after.target !== undefined ? decoratorsOf(from ?? id) : [];
    if (action !== 'registered' && wrappers.length > 0) return { action: 'decorated', ids: wrappers, before: rest };
    if (decorates) return { action: 'wrapped', ids: [decorates.id], before: rest };
  }
  const { parent, ...rest } = before;
  if (parent !== undefined && step.class.endsWith('\\ResolveChildDefinitionsPass'))
    return { action: 'inherited', ids: [parent], before: rest };
  const users = action === 'removed' ? log.inlinedInto.get(id) : undefined;
  if (users) return { action: 'inlined', ids: [...users] };
  // They also put a copy in a definition's place merely to change it.
  return { action: action === 'replaced' && step.kind === 'pass' ? 'changed' : action };
}

/** By id, the fields that code other than Symfony's routine passes changed. `id` stands for the id's existence. */
export function alteredFields(steps: readonly ReportedStep[]): Map<string, Set<string>> {
  const altered = new Map<string, Set<string>>();
  for (const { changes } of steps.filter((step) => step.kind !== 'extension' && !isRoutine(step))) {
    for (const { id, action, before, after } of changes) {
      if (action === 'registered') continue;
      const fields = action === 'removed' ? ['id'] : Object.keys({ ...before, ...after });
      altered.set(id, new Set([...(altered.get(id) ?? []), ...fields]));
    }
  }
  return altered;
}
