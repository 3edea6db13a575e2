import './links.css';
import { splitName } from '@di-explorer/core/graph';
import { anonymousName, labelParts, type ViewPatch } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useSession } from '../state/session.ts';
import { Tail } from './tail.tsx';
import { ViewLink } from './view-link.tsx';

type NameLayout = 'inline' | 'stacked' | 'short' | 'full';

interface ServiceNameProps {
  name: string;
  /** What to show in its place. */
  parts?: ReturnType<typeof splitName>;
  layout?: NameLayout;
}

/** The short name, with its namespace small beside or beneath it. */
export function ServiceName({ name, parts, layout = 'inline' }: ServiceNameProps): ReactNode {
  const split = layout === 'stacked' ? labelParts : splitName;
  const { short, namespace } = layout === 'full' ? { short: name, namespace: '' } : (parts ?? split(name));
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
  const index = useSession((session) => session.index);
  const shown = name ?? index?.nodes.get(id)?.declaredId ?? id;
  return (
    <ViewLink
      className="service-link"
      to={{ select: id, focus: undefined, ...to }}
      title={shown === id ? id : `${shown}, now ${id}`}
      aria-label={shown}
      onClick={onClick}
    >
      <ServiceName name={shown} parts={index && anonymousName(index, id)} layout={layout} />
    </ViewLink>
  );
}
