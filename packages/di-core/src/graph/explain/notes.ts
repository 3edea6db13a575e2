import { groupBy } from '../../model/group-by.ts';
import type { GraphIndex } from '../graph-index.ts';
import { hasUnknownWiring, recordName } from '../query/unknowns.ts';
import type { GraphNode } from '../types.ts';
import { assumedOrder } from './assumed-order.ts';
import { decorationNotes } from './decoration-notes.ts';
import { explainHistory } from './history.ts';
import { explainInheritance } from './inheritance.ts';
import { shortClassName } from './names.ts';
import { at, code, listed, type Note, say } from './phrase.ts';
import { registeredTwice } from './registered-twice.ts';

/** All that may surprise someone about an id, the warnings first. */
export function explainService(index: GraphIndex, id: string): Note[] {
  const node = index.nodes.get(id);
  if (!node) return [];
  const notes = [
    ...stale(index, node),
    ...uncertain(node),
    ...unknownWiring(index, node),
    ...decorationNotes(index, node),
    ...(explainInheritance(index, id)?.notes ?? []),
    ...registeredTwice(index, node),
    ...replaced(index, id),
  ];
  return [...notes.filter((note) => note.tone === 'warning'), ...notes.filter((note) => note.tone === 'info')];
}

function replaced(index: GraphIndex, id: string): Note[] {
  const last = explainHistory(index, index.declaredAs(id)?.id ?? id).at(-1);
  if (!last) return [];
  const lost = last.changes.filter((change) => change.after === undefined).map((change) => code(change.field));
  const winner = last.byResource ? say`A ${code('resource')} rule` : say`A later definition`;
  return [
    {
      topic: 'replaced',
      tone: last.byResource && lost.length > 0 ? 'warning' : 'info',
      title: 'An earlier definition was overwritten',
      text: say`${winner}${at(last.later)} overwrote the earlier one${at(last.earlier)}. Nothing is merged${lost.length > 0 ? say`, so it lost ${listed(lost)}` : ''}.${assumedOrder(index, [last.earlier, last.later])}`,
      advice: last.byResource
        ? say`Declare the service after the rule, or exclude its class from the rule.`
        : undefined,
    },
  ];
}

function uncertain({ conditional, alteredBy = [] }: GraphNode): Note[] {
  const advice = say`Add ${code('--php php')} to ask the real kernel.`;
  const notes: Note[] = [];
  if (conditional) {
    // The quoted line may be an `if` whose `else` registers it, so nothing is said of which way it must go.
    const condition = conditional.text === undefined ? say`a condition` : say`${code(conditional.text)}`;
    const text = say`Whether it is registered depends on ${condition}${at(conditional.source)}, which the files do not decide.`;
    notes.push({ topic: 'conditional', tone: 'warning', title: 'It may not exist', text, advice });
  }
  if (alteredBy.length > 0) {
    const places = [...groupBy(alteredBy, ({ by }) => by)].map(
      ([by, [first]]) => say`${by === undefined ? 'code' : code(shortClassName(by))}${at(first?.source)}`,
    );
    const text = say`It is shown without what ${listed(places)} may do to it, which could not be followed.`;
    notes.push({ topic: 'altered', tone: 'info', title: 'Code may change it', text, advice });
  }
  return notes;
}

function unknownWiring({ graph }: GraphIndex, node: GraphNode): Note[] {
  if (!hasUnknownWiring(graph, node)) return [];
  const text = say`It is autowired, and its class is not in this input. Only the arguments that its config states are shown.`;
  return [{ topic: 'unknown-wiring', tone: 'info', title: 'What it needs is not known', text }];
}

function stale(index: GraphIndex, { stale }: GraphNode): Note[] {
  if (!stale) return [];
  const { dump, kernel } = index.graph.project;
  const [command, record] = [dump?.command, recordName(index.graph)];
  const text = {
    added: say`The sources declare it, but ${record} does not have it yet.`,
    removed: say`It is still in ${record}, but the sources no longer declare it.`,
    changed: say`The sources now differ from ${record}${stale.fields?.length ? say` in ${listed(stale.fields.map(code))}` : ''}. This shows what the sources say.`,
  }[stale.change];
  const advice = command === undefined ? undefined : say`Refresh the dump with ${code(command)}.`;
  const title = kernel?.container ? 'Not yet confirmed' : 'The dump is out of date';
  return [{ topic: 'stale', tone: 'warning', title, text, advice }];
}
