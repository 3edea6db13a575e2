import { bypassAdvice, type Caller, type ExplainedChain } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import { Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import { MentionList } from '../../explanations/mention-list.tsx';
import { UnknownWiring } from '../../explanations/unknown-wiring.tsx';
import { Mention, Words } from '../../explanations/words.tsx';
import { useIndex } from '../../state/session.ts';
import { Callout } from '../../ui/callout.tsx';
import { CopyButton } from '../../ui/copy-button.tsx';

const SHOWN_BYPASSES = 4;
const SHOWN_ERRORS = 3;

/** The callers that skip a layer, grouped by what they are wired to. */
function bypassesOf(layers: ExplainedChain['layers']): Caller[][] {
  const groups = new Map<string, Caller[]>();
  for (const caller of layers.slice(1).flatMap(({ callers }) => callers)) {
    const cause = `${caller.edge.to} ${caller.edge.tag}`;
    groups.set(cause, [...(groups.get(cause) ?? []), caller]);
  }
  return [...groups.values()];
}

function Warnings({ chain: { id, layers } }: { chain: ExplainedChain }): ReactNode {
  const index = useIndex();
  const bypasses = bypassesOf(layers);
  const errors = new Set(
    layers.flatMap((layer) => index.problemsOf(layer.id)).filter(({ severity }) => severity === 'error'),
  );
  const dropping = layers.filter(({ inner }) => inner === 'dropped');
  return (
    <>
      {[...errors].slice(0, SHOWN_ERRORS).map(({ message, hint }) => (
        <Callout key={message} tone="danger" role="note" aria-label="Error in this chain">
          {message} {hint}
        </Callout>
      ))}
      {dropping.map((layer) => (
        <Callout key={layer.id} tone="warning" role="note" aria-label="Dropped inner service">
          <Mention id={layer.id} /> is never given its inner service, so it replaces what lies below it instead of
          wrapping it.
        </Callout>
      ))}
      {bypasses.length > 0 && (
        <Callout tone="warning" role="note" aria-label="Bypassers" className="note">
          {bypasses.slice(0, SHOWN_BYPASSES).map(([first, ...others]) => (
            <p key={`${first?.id} ${first?.edge.to}`}>
              <Words phrase={first?.reason ?? []} />
              {others.length > 0 && (
                <>
                  {' '}
                  The same goes for <MentionList ids={others.map((caller) => caller.id)} />.
                </>
              )}
            </p>
          ))}
          <p>
            {bypasses.length > SHOWN_BYPASSES && 'The stack marks where the others enter. '}
            <Words phrase={bypassAdvice(index, id, [...new Set(bypasses.flat().map((caller) => caller.id))])} />
          </p>
        </Callout>
      )}
    </>
  );
}

/** What the stack cannot say in a row: how it is built, why ties fell as they did, and what is not known. */
export function Reasons({ chain }: { chain: ExplainedChain }): ReactNode {
  const { layers, ties, nested, alternativeIds } = chain;
  const unknown = layers.filter(({ decorates, priority }) => decorates !== undefined && priority === null).length;
  const stacked = layers.find(({ role }) => role === 'stacked')?.joined;
  return (
    <>
      <figure className="nested-form" aria-label="As nested constructors">
        <code>
          {nested.split(/(?<=\()(?!\))/).map((call, at) => (
            <span key={String(at)}>{call}</span>
          ))}
        </code>
        <CopyButton text={nested} label="Copy the nested form" />
      </figure>
      <Warnings chain={chain} />
      {ties.map(({ priority, layers, reason }) => (
        <Callout key={layers[0]?.id} tone="info" icon={Equal} role="note" aria-label={`Tie at priority ${priority}`}>
          <Words phrase={reason} />
        </Callout>
      ))}
      {stacked && (
        <Callout>
          <Words phrase={stacked} />
        </Callout>
      )}
      {unknown > 0 && (
        <Callout role="note" aria-label="Unknown priorities">
          The order is certain, but the priority of {plural(unknown, 'layer')} is unknown: a debug dump does not record
          priorities, and no file here states it.
        </Callout>
      )}
      <UnknownWiring />
      {alternativeIds.length > 0 && (
        <Callout>
          The dump does not say which alias was decorated. It may instead be <MentionList ids={alternativeIds} />.
        </Callout>
      )}
    </>
  );
}
