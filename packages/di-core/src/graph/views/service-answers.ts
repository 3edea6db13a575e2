import { chainFor, type ExplainedChain, explainChain } from '../explain/chain.ts';
import { type MethodRow, methodsOfChain } from '../explain/handling.ts';
import type { GraphIndex } from '../graph-index.ts';
import { codeUsesOf } from '../query/code-uses.ts';
import { type Listening, listeningOf } from '../query/events.ts';
import { type Impact, impactOf } from '../query/impact.ts';
import { type MiddlewareStack, stacksOf } from '../query/middleware.ts';
import type { TagConsumer } from '../query/tag-consumers.ts';
import type { CodeFacts, CodeUse } from '../types.ts';
import { tagsOf } from './tags/tags-in-view.ts';

/** What runs around a service, and what depends on it. */
export interface ServiceAnswers {
  chain?: ExplainedChain;
  methods: MethodRow[];
  listensTo: Listening[];
  collections: (TagConsumer & { tag: string })[];
  middleware: MiddlewareStack[];
  usesInCode: CodeUse[];
  impact: Impact;
}

export function answersFor(index: GraphIndex, code: CodeFacts | undefined, id: string): ServiceAnswers {
  const chainId = chainFor(index, id)?.id;
  const chain = chainId === undefined ? undefined : explainChain(index, chainId);
  return {
    chain,
    methods: chain ? methodsOfChain(code, chain) : [],
    listensTo: listeningOf(index, id),
    collections: collectionsOf(index, id),
    middleware: stacksOf(index, id),
    usesInCode: codeUsesOf(index, code, id),
    impact: impactOf(index, code, id),
  };
}

/** The tags whose members a service is given. */
export function collectionsOf(index: GraphIndex, id: string): ServiceAnswers['collections'] {
  const ids = [index.declaredAs(id)?.id, index.resolve(id)];
  return [...tagsOf(index).values()].flatMap(({ name, consumers }) =>
    consumers.flatMap((consumer) => (ids.includes(consumer.id) ? { tag: name, ...consumer } : [])),
  );
}
