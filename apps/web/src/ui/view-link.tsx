import './links.css';
import { formatView, patchView, type ViewPatch } from '@di-explorer/core/views';
import type { ComponentProps, MouseEvent, ReactNode, SyntheticEvent } from 'react';
import { setView, useView } from '../state/view-store.ts';

/**
 * A real link to another view, so that it can be copied or opened in a new tab. Its address follows the view once the
 * user turns to it: rendering hundreds of links again would hold up every click.
 */
export function ViewLink({ to, onClick, ...rest }: ComponentProps<'a'> & { to: ViewPatch }): ReactNode {
  const address = (): string => formatView(patchView(useView.getState(), to));
  const refresh = ({ currentTarget }: SyntheticEvent): void => currentTarget.setAttribute('href', address());

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onClick?.(event);
    setView(to);
  }

  return (
    <a
      href={address()}
      onClick={follow}
      onPointerEnter={refresh}
      onPointerDown={refresh}
      onContextMenu={refresh}
      onFocus={refresh}
      {...rest}
    />
  );
}
