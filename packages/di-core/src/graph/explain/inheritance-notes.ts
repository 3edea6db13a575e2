import { plural } from '../../model/plural.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { Call, GraphNode, Item, Value } from '../types.ts';
import { mention } from './names.ts';
import { describeOrigin } from './origin.ts';
import { at, code, listed, type Note, say, service } from './phrase.ts';
import { callText, valueText } from './value-text.ts';

/** The surprises of `parent`. `line` holds the ancestors, the parent first. */
export function inheritanceNotes(
  index: GraphIndex,
  child: GraphNode,
  line: readonly GraphNode[],
  lost: readonly { section: string; label: string; from: string }[],
): Note[] {
  const notes = [...appendedArguments(index, child, line[0]), ...repeatedCalls(child.calls ?? [])];
  const tags = lost.filter((field) => field.section === 'tag');
  if (tags.length > 0) {
    const holders = [...new Set(tags.map((tag) => tag.from))].map((id) => mention(index, id));
    // A vendor's child is as its authors meant it, and not the user's to change.
    const isOwn = child.provider !== 'vendor';
    notes.push({
      topic: 'tags-not-inherited',
      tone: isOwn ? 'warning' : 'info',
      title: 'Tags are not inherited',
      text: say`A child never gets its parent's tags, so this service lacks ${listed(tags.map((tag) => code(tag.label)))} from ${listed(holders)}.`,
      advice: isOwn ? say`Repeat the tag on the child, or tag the whole type with ${code('_instanceof')}.` : undefined,
    });
  }
  if (child.incomplete) {
    const outside = line.at(-1)?.id ?? child.parent ?? '';
    notes.push({
      topic: 'unknown-ancestor',
      tone: 'info',
      title: 'Inherited fields are unknown',
      text: say`The ancestor ${service(outside)} is not defined in this input, so what it hands down is unknown, and arguments may stand further right than shown.`,
    });
  }
  return notes;
}

function appendedArguments(index: GraphIndex, child: GraphNode, parent: GraphNode | undefined): Note[] {
  const all = child.arguments ?? [];
  const inherited = all.filter((item) => item.origin?.kind === 'parent');
  const handedDown = inherited.length + all.filter((item) => item.overrides && !inherited.includes(item)).length;
  const appended = all.filter(
    ({ key, origin, overrides }) => origin?.kind === 'declared' && !overrides && Number(key) >= handedDown,
  );
  const constructorIsKnown = all.some((item) => item.name !== undefined);
  return appended.flatMap((item, written): Note[] => {
    const overflows = constructorIsKnown && item.name === undefined;
    // With its parent's class and no word on the constructor, one more argument of the same type is suspect.
    const suspect = overflows || (!constructorIsKnown && child.class === parent?.class);
    const alike = suspect ? inherited.filter(({ value }) => isAlike(value, item.value)) : [];
    const meant =
      inherited.find(({ value }) => isSameClass(index, value, item.value)) ??
      alike.find(({ key }) => key === written) ??
      (overflows ? alike.at(-1) : undefined);
    return meant || (overflows && handedDown > 0) ? [appendedNote(item, meant, handedDown, overflows)] : [];
  });
}

function appendedNote(item: Item, meant: Item | undefined, handedDown: number, overflows: boolean): Note {
  const spare = overflows ? ', where the constructor takes nothing' : '';
  const kept = meant ? say`, and position ${meant.key} is still ${code(valueText(meant.value))}` : '';
  return {
    topic: 'appended-argument',
    tone: 'warning',
    title: 'An argument was appended, not replaced',
    text: say`A child's arguments go after its parent's ${plural(handedDown, 'argument')}. So ${code(valueText(item.value))} lands at position ${item.key}${spare}${kept}.`,
    advice: say`To replace ${meant ? 'it' : 'position N'}, give the argument the key ${code(`index_${meant?.key ?? 'N'}`)}.`,
  };
}

function isSameClass(index: GraphIndex, a: Value, b: Value): boolean {
  const [first, second] = [a, b].map((value) =>
    typeof value === 'object' && value?.kind === 'reference' ? index.nodes.get(index.resolve(value.id)) : undefined,
  );
  return Boolean(first?.class) && first?.class === second?.class;
}

/** A null or abstract argument is a gap that a child is meant to fill. */
function isAlike(inherited: Value, own: Value): boolean {
  const typeOf = (value: Value): string => (typeof value === 'object' ? (value?.kind ?? 'abstract') : typeof value);
  return typeOf(inherited) === 'abstract' || (typeOf(inherited) === typeOf(own) && typeOf(own) !== 'withheld');
}

function repeatedCalls(calls: readonly Call[]): Note[] {
  const byMethod = new Map<string, Call[]>();
  for (const call of calls) {
    const same = byMethod.get(call.method.toLowerCase()) ?? [];
    same.push(call);
    byMethod.set(call.method.toLowerCase(), same);
  }
  return [...byMethod.values()].flatMap((same): Note[] => {
    const first = same[0];
    const last = same.at(-1);
    if (!first || !last || first.origin?.kind !== 'parent') return [];
    if (last.origin?.kind === 'parent' && last.origin.via === first.origin.via) return [];
    // Adders are meant to be called many times, unless with the very same arguments.
    if (!/^(?:set|with)/i.test(first.method) && new Set(same.map(callText)).size === same.length) return [];
    return [
      {
        topic: 'repeated-call',
        tone: 'warning',
        title: `${first.method}() runs ${same.length === 2 ? 'twice' : `${same.length} times`}`,
        text: say`A child's calls are added after its parent's and never replace them: first ${code(callText(first))} ${describeOrigin(first.origin)}${at(first.origin.source)}, then ${code(callText(last))}${at(last.origin?.source)}.`,
        advice: say`For a plain setter the last call wins. Otherwise, move the call out of the parent.`,
      },
    ];
  });
}
