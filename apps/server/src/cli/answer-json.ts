import {
  aliasesOf,
  type CodeFacts,
  explainAccess,
  explainService,
  type GraphIndex,
  type Phrase,
  phraseText,
  type Source,
  usesOf,
} from '@di-explorer/core/graph';
import { answersFor, type Cleanup, describeHandling, type ExplainedEvent } from '@di-explorer/core/views';

const textOf = (phrase: Phrase | undefined): string | undefined => phrase && phraseText(phrase);

export function serviceJson(index: GraphIndex, code: CodeFacts | undefined, id: string): object {
  const { chain, methods, listensTo, ...answers } = answersFor(index, code, id);
  const { reason, fate, advice, ...access } = explainAccess(index, id);
  const declared = index.declaredAs(id);
  return {
    node: index.nodes.get(id),
    declared: declared?.id === id ? undefined : declared,
    access: { ...access, reason: textOf(reason), fate: textOf(fate), advice: textOf(advice) },
    problems: [...new Set([...index.problemsOf(id), ...index.problemsOf(declared?.id ?? id)])],
    notes: explainService(index, id).map((note) => ({ ...note, text: textOf(note.text), advice: textOf(note.advice) })),
    aliases: aliasesOf(index, id).map((alias) => alias.id),
    usedBy: usesOf(index, id),
    chain: chain && {
      id: chain.id,
      layers: chain.layers.map(({ id: service, name, priority, source }) => ({ service, name, priority, source })),
      ties: chain.ties.map((tie) => textOf(tie.reason)),
      doubt: textOf(chain.doubt),
    },
    methods: methods.map(({ layers, ...method }) => ({
      ...method,
      layers: layers.map((it, at) => ({ service: chain?.layers[at]?.id, ...it, text: describeHandling(it).text })),
    })),
    listensTo: listensTo.map(({ event: { name, dispatcher, listeners }, listener, position }) => {
      return { event: name, dispatcher, ...listener, position, of: listeners.length };
    }),
    ...answers,
  };
}

export function eventJson({ key, listeners, ties, doubts, ...event }: ExplainedEvent, dispatchedAt: Source[]): object {
  return {
    ...event,
    listeners: listeners.map(({ node, key: _, ...listener }) => listener),
    ties: ties.map(({ priority, reason }) => ({ priority, reason: textOf(reason) })),
    dispatchedAt,
    doubts: doubts.map(textOf),
  };
}

export function cleanupJson({ doubts, ...lists }: Cleanup): object {
  return { format: 'di-explorer-cleanup', version: 1, ...lists, doubts: doubts.map(textOf) };
}
