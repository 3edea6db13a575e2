import './tooltip.css';
import * as Radix from '@radix-ui/react-tooltip';
import { type ReactNode, useEffect, useState } from 'react';

const DELAY_MS = 400;

/** The button that is pointed at for a moment, or that the keyboard has reached. */
function useHintedButton(): [HTMLElement | undefined, hide: () => void] {
  const [button, setButton] = useState<HTMLElement>();
  useEffect(() => {
    let pointed: HTMLElement | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const buttonAt = ({ target }: Event): HTMLElement | undefined =>
      (target instanceof Element && target.closest<HTMLElement>('[data-tooltip]')) || undefined;
    function hide(): void {
      clearTimeout(timer);
      setButton(undefined);
    }
    function onPointerOver(event: PointerEvent): void {
      if (event.pointerType === 'touch' || buttonAt(event) === pointed) return;
      pointed = buttonAt(event);
      hide();
      if (pointed) timer = setTimeout(() => setButton(pointed), DELAY_MS);
    }
    function onFocus(event: FocusEvent): void {
      if (buttonAt(event)?.matches(':focus-visible')) setButton(buttonAt(event));
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    document.addEventListener('pointerover', onPointerOver, options);
    document.addEventListener('focusin', onFocus, options);
    for (const type of ['pointerdown', 'click', 'focusout', 'keydown']) document.addEventListener(type, hide, options);
    document.documentElement.addEventListener('pointerleave', hide, { signal: listening.signal });
    return () => {
      listening.abort();
      hide();
    };
  }, []);
  return [button?.isConnected ? button : undefined, () => setButton(undefined)];
}

/**
 * Shows the `aria-label` of any element with `data-tooltip`, whose value is a shortcut or empty. One serves the whole
 * page: a tooltip around each button would be two dozen components to render at every click.
 */
export function Tooltip(): ReactNode {
  const [button, hide] = useHintedButton();
  if (!button) return null;
  const { left, top, width, height } = button.getBoundingClientRect();
  const shortcut = button.dataset.tooltip;
  return (
    <Radix.Provider disableHoverableContent>
      <Radix.Root open onOpenChange={hide} key={button.ariaLabel}>
        <Radix.Trigger asChild>
          <span className="tooltip-anchor" style={{ left, top, width, height }} />
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content className="floating tooltip" sideOffset={6} collisionPadding={8}>
            {button.ariaLabel} {shortcut && <kbd>{shortcut}</kbd>}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
