import './links.css';
import { isInventedId, splitName } from '@di-explorer/core/graph';
import { labelParts, type ViewPatch } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useSession } from '../state/session.ts';
import { Tail } from './tail.tsx';
import { ViewLink } from './view-link.tsx';

type NameLayout = 'inline' | 'stacked' | 'short' | 'full';

/** The short name, with its namespace small beside or beneath it. */
export function ServiceName({ name, layout = 'inline' }: { name: string; layout?: NameLayout }): ReactNode {
  const split = layout === 'stacked' ? labelParts : splitName;
  const { short, namespace } = layout === 'full' ? { short: name, namespace: '' } : split(name);
  return (
    <span className="service-name" data-layout={layout}>
      <span className="service-name-short">{short}</span>
      {namespace && layout !== 'short' && <Tail className="service-name-space">{namespace}</Tail>}
    </span>
  );
}

interface ServiceLinkProps {
  id: string;
  /** Default: the id that the service was declared under. */
  name?: string;
  layout?: NameLayout;
  /** More to change on a click, such as the lens. */
  to?: ViewPatch;
  onClick?: () => void;
}

/** Selects a service. */
export function ServiceLink({ id, name, layout, to, onClick }: ServiceLinkProps): ReactNode {
  const shown = useSession(({ index }) => name ?? index?.nodes.get(id)?.declaredId ?? id);
  // An id that the compiler made up says less than the class.
  const className = useSession(({ index }) => (isInventedId(shown) ? index?.nodes.get(id)?.class : undefined));
  return (
    <ViewLink
      className="service-link"
      to={{ select: id, focus: undefined, ...to }}
      title={shown === id ? id : `${shown}, now ${id}`}
      aria-label={shown}
      onClick={onClick}
    >
      <ServiceName name={className ?? shown} layout={layout} />
    </ViewLink>
  );
}
