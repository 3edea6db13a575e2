import { isSameData, type PlacedNode } from '@di-explorer/core/views';
import {
  type ComponentProps,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  memo,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { NodeCard } from './node-card.tsx';

export interface CardHandlers {
  onClick(event: MouseEvent, node: PlacedNode): void;
  onPointerDown(event: PointerEvent<HTMLElement>, node: PlacedNode): void;
  onKeyDown(event: KeyboardEvent, node: PlacedNode): void;
  onFocus(event: FocusEvent, node: PlacedNode): void;
  /** With no id once the pointer or the focus has left. */
  onPoint(id?: string): void;
}

interface PlacedCardProps extends ComponentProps<'button'> {
  node: PlacedNode;
  /** The edges that leave it, in words. */
  relations?: string;
  faceless: boolean;
  handlers: RefObject<CardHandlers>;
}

const FRAME_HEADING = 38;

/** A card on the canvas. Every scene brings new nodes, but only a card that looks or acts otherwise is rendered again. */
export const PlacedCard = memo(
  ({ node, relations, handlers, ...marks }: PlacedCardProps): ReactNode => (
    <li>
      <NodeCard
        node={node}
        style={{
          left: node.x,
          top: node.y,
          width: node.width,
          height: node.shape === 'frame' ? FRAME_HEADING : node.height,
        }}
        onClick={(event) => handlers.current.onClick(event, node)}
        onPointerDown={(event) => handlers.current.onPointerDown(event, node)}
        onKeyDown={(event) => handlers.current.onKeyDown(event, node)}
        onFocus={(event) => handlers.current.onFocus(event, node)}
        onPointerEnter={() => handlers.current.onPoint(node.id)}
        onPointerLeave={() => handlers.current.onPoint()}
        onBlur={() => handlers.current.onPoint()}
        {...marks}
      />
      {relations && <span className="visually-hidden">{relations}</span>}
    </li>
  ),
  isSameData,
);
