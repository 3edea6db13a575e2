import { aliasesOf, ancestorsOf, chainFor, type GraphIndex } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { activeLens, lensPatch } from '../lenses/active-lens.ts';
import { PinButton } from '../lenses/board/pin-controls.tsx';
import { PAGE_LENSES } from '../lenses/index.ts';
import { useIndex } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { ViewLink } from '../ui/view-link.tsx';

/** By lens: what it would show of this service. A lens with nothing to show is left out. */
function offers(index: GraphIndex, id: string): Record<string, string | false> {
  const chain = chainFor(index, id);
  const ancestors = ancestorsOf(index, id).length;
  const children = index.edgesTo(id).filter(({ kind }) => kind === 'parent').length;
  const hops = index.aliasPath(id).length - 1;
  const aliases = aliasesOf(index, id).length;
  return {
    decoration: chain !== undefined && `Chain of ${chain.layers.length}`,
    inheritance: ancestors > 0 ? plural(ancestors, 'ancestor') : children > 0 && plural(children, 'child', 'children'),
    aliases: hops > 0 ? plural(hops, 'hop') : aliases > 0 && plural(aliases, 'alias', 'aliases'),
    dependencies: 'Dependencies',
  };
}

export function LensLinks({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const active = useView((view) => activeLens(view, index));
  const labels = offers(index, id);
  return (
    <p className="inspector-lenses">
      {PAGE_LENSES.filter((lens) => labels[lens.id]).map((lens) => (
        <ViewLink
          key={lens.id}
          to={lensPatch(lens.id)}
          title={lens.question}
          data-active={lens === active || undefined}
        >
          <lens.icon aria-hidden />
          {labels[lens.id]}
        </ViewLink>
      ))}
      <PinButton id={id} />
    </p>
  );
}
