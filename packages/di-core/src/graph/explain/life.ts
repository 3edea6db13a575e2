import type { GraphIndex } from '../graph-index.ts';
import type { PassUse } from '../query/passes.ts';
import type { BuildStep, GraphNode, HistoryStep, ReplacedDefinition } from '../types.ts';
import { type FieldChange, statedFields } from './history.ts';
import { mention } from './names.ts';
import { at, code, listed, type Phrase, say } from './phrase.ts';
import { callText } from './value-text.ts';

/** One thing that an extension or a compiler pass did to a service. */
export interface LifeStep {
  by: BuildStep;
  text: Phrase;
  changes: FieldChange[];
  /** Symfony did its usual work, which seldom answers why a service is as it is. */
  isRoutine: boolean;
}

const KINDS: Record<BuildStep['kind'], string> = {
  config: 'config',
  prepend: 'extension',
  extension: 'extension',
  merge: 'pass',
  provider: 'service provider',
  pass: 'pass',
};

export function passKind({ kind }: BuildStep): string {
  return KINDS[kind];
}

/** What the real kernel did to an id, in order. For a decorated id, that is the life of what was declared under it. */
export function explainLife(index: GraphIndex, id: string): LifeStep[] {
  const node = index.declaredAs(id) ?? index.nodes.get(id);
  return node?.history?.map((step) => explainStep(index, node, step)) ?? [];
}

export function explainStep(index: GraphIndex, node: GraphNode, step: HistoryStep): LifeStep {
  const by = index.graph.passes?.[step.pass] ?? { kind: 'pass', class: step.class };
  const changes = changesIn(node, step);
  const place = step === declaringStep(index, node) ? at(node.source) : [];
  const isRoutine = by.routine === true && step.action === 'changed';
  return { by, text: say`${deedOf(index, step, by, changes)}${place}`, changes, isRoutine };
}

/** "registered 12, changed 3", or that it touched nothing. */
export function summarisePass({ touched }: PassUse): string {
  const counts = new Map<string, number>();
  for (const { steps } of touched)
    for (const action of new Set(steps.map((step) => step.action))) counts.set(action, (counts.get(action) ?? 0) + 1);
  return [...counts].map(([action, count]) => `${action} ${count}`).join(', ') || 'touched no service';
}

/** The step that made the declaration whose place we know. A pass reads no config, so its place is in its own code. */
function declaringStep({ graph }: GraphIndex, { history = [], source }: GraphNode): HistoryStep | undefined {
  const declaring = history.filter(({ action }) => action === 'registered' || action === 'replaced');
  return declaring.findLast(({ pass }) => {
    const by = graph.passes?.[pass];
    return by?.kind !== 'pass' || by.source?.file === source?.file;
  });
}

function deedOf(
  index: GraphIndex,
  { action, ids = [], renamedTo }: HistoryStep,
  by: BuildStep,
  changes: readonly FieldChange[],
): Phrase {
  const others = listed(ids.map((id) => (index.nodes.has(id) ? mention(index, id) : code(id))));
  switch (action) {
    case 'registered':
      return say`Registered`;
    case 'replaced':
      return by.kind === 'merge'
        ? say`Put back, as the app’s config wins over extensions`
        : say`Replaced by a new definition`;
    case 'changed':
      return changes.some(({ field, before }) => field === 'class' && before !== undefined)
        ? say`Class swapped`
        : say`Changed`;
    case 'inherited':
      return say`Merged with its parent ${others}`;
    case 'decorated':
      return say`Decorated by ${others}${renamedTo === undefined ? '' : say`, and renamed ${code(renamedTo)}`}`;
    case 'wrapped':
      return say`Put around ${others}`;
    case 'renamed':
      return say`Renamed ${code(renamedTo ?? '')}`;
    case 'inlined':
      return say`Inlined into ${others}`;
    case 'removed':
      return say`Removed from the container`;
  }
}

function changesIn(
  { id, declaredId = id, kind, arguments: named }: GraphNode,
  { before = {}, after = {} }: HistoryStep,
): FieldChange[] {
  // The finished node lends the arguments their names, and nothing else.
  const fieldsOf = (side: ReplacedDefinition): Map<string, string> =>
    statedFields({ ...side, calls: undefined }, { id: declaredId, kind, arguments: named });
  const [earlier, later] = [fieldsOf(before), fieldsOf(after)];
  const fields = [...new Set([...earlier.keys(), ...later.keys()])]
    .map((field) => ({ field, before: earlier.get(field), after: later.get(field) }))
    .filter((change) => change.before !== change.after);
  const [gone, added] = [before.calls ?? [], after.calls ?? []];
  const arePaired =
    gone.length === added.length && gone.every(({ method }, position) => method === added[position]?.method);
  return [
    ...fields,
    ...(arePaired ? [] : gone.map((call) => ({ field: 'call', before: callText(call) }))),
    ...added.map((call, position) => {
      const old = arePaired ? gone[position] : undefined;
      return { field: 'call', before: old && callText(old), after: callText(call) };
    }),
  ];
}
