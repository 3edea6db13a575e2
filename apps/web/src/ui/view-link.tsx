import './links.css';
import { formatView, patchView, type ViewPatch } from '@di-explorer/core/views';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { setView, useView } from '../state/view-store.ts';

/** A real link to another view, so that it can be copied or opened in a new tab. */
export function ViewLink({ to, onClick, ...rest }: ComponentProps<'a'> & { to: ViewPatch }): ReactNode {
  const href = formatView(patchView(useView(), to));

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onClick?.(event);
    setView(to);
  }

  return <a href={href} onClick={follow} {...rest} />;
}
