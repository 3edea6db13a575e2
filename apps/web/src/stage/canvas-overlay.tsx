import type { Change, Drawing, PlacedNode } from '@di-explorer/core/views';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { CanvasController } from '../canvas/controller.ts';
import { nearestNode } from '../canvas/nearest-node.ts';
import { type Session, useSession } from '../state/session.ts';
import { setView, useView } from '../state/view-store.ts';
import { usePainted } from '../ui/use-painted.ts';
import { useShortcut } from '../ui/use-shortcut.ts';
import type { CanvasEditing } from './canvas-editing.ts';
import { Edges } from './edges.tsx';
import { type CardHandlers, PlacedCard } from './placed-card.tsx';
import { focusCanvas, focusCard, useCardFocus } from './use-card-focus.ts';
import { useDoubleClick } from './use-double-click.ts';

const VERBS = { dependency: 'uses', alias: 'is an alias of', parent: 'is a child of', decorates: 'decorates' };

/** The edges that leave each node, in words. */
function describeEdges({ nodes, edges }: Drawing): Map<string, string> {
  const names = new Map(nodes.map(({ id, name, label }) => [id, name ?? label]));
  const texts = new Map(nodes.map(({ id }) => [id, '']));
  for (const { from, to, kind, label, dashed } of edges) {
    const notes = [label, dashed && 'lazy or optional'].filter(Boolean).join(', ');
    texts.set(from, `${texts.get(from) ?? ''}${VERBS[kind]} ${names.get(to)}${notes && ` (${notes})`}. `);
  }
  return texts;
}

/** A group is marked for the changes inside it. */
function changeOf({ service = '', members }: PlacedNode, changes: Session['changes']): Change | undefined {
  if (!changes?.size) return undefined;
  return members?.some((id) => changes.has(id)) ? 'changed' : changes.get(service);
}

interface OverlayProps {
  drawing: Drawing;
  controller: CanvasController;
  editing?: CanvasEditing;
}

/** The canvas as DOM: a button for each node, which the arrow keys move between, and the edges' labels. */
export function CanvasOverlay({ drawing, controller, editing }: OverlayProps): ReactNode {
  const { nodes, edges, scene } = drawing;
  const selected = useView((view) => view.select);
  const changes = useSession((session) => session.changes);
  const [pointed, setPointed] = useState<string>();
  const [visited, setVisited] = useState<string>();
  // What cannot be seen follows in the next frame: the edges in words, and the faces of new cards beyond the screen.
  const settled = usePainted(drawing);
  const relations = useMemo(() => settled && describeEdges(settled), [settled]);
  const find = (id: string | undefined): PlacedNode | undefined => nodes.find((node) => node.id === id);
  const tabStop = find(visited) ?? find(selected) ?? find(scene.focus) ?? nodes[0];
  const isMap = scene.layout.kind === 'packed';
  // Where edges share their ways, the selected card's stand out, and the cards themselves show who is linked.
  const sharesWays = isMap || scene.layout.kind === 'board';
  const isLinked = edges.some(({ from, to }) => from === selected || to === selected);
  const lit = (find(pointed) ?? (sharesWays && isLinked ? find(selected) : undefined))?.id;
  const isCrowded = isMap || (sharesWays && edges.some(({ faint }) => faint));
  const litEdges = isCrowded ? edges.filter(({ from, to }) => from === pointed || to === pointed) : [];
  const linked = litEdges.length > 0 ? new Set(litEdges.flatMap(({ from, to }) => [from, to])) : undefined;

  const noteClick = useDoubleClick(makeSubject);
  useShortcut('g', focusCanvas);
  useCardFocus(controller, drawing, visited);

  function activate(event: MouseEvent, node: PlacedNode): void {
    const { id, action, service } = node;
    editing?.onClick(event, id);
    if (event.defaultPrevented) return;
    noteClick(node);
    controller.pin(id);
    if (action) setView(action);
    else if (service !== undefined)
      setView({ select: service, focus: service === scene.focus ? undefined : scene.focus });
  }

  function makeSubject({ service }: PlacedNode): void {
    if (service !== undefined) setView({ select: service, focus: undefined, open: [], ...scene.closerLook });
  }

  function onKeyDown(event: KeyboardEvent, node: PlacedNode): void {
    editing?.onKeyDown(event, node.id);
    if (event.defaultPrevented) return;
    const next = event.altKey ? undefined : nearestNode(nodes, node, event.key);
    if (next) focusCard(controller, nodes.indexOf(next));
    else if (event.key === 'Enter' && event.shiftKey) makeSubject(node);
    else return;
    event.preventDefault();
  }

  const latest: CardHandlers = {
    onClick: activate,
    onKeyDown,
    onPointerDown: (event, { id }) => editing?.onPointerDown(event, id),
    onPoint: setPointed,
    onFocus({ currentTarget }, { id }) {
      setVisited(id);
      if (currentTarget.matches(':focus-visible')) setPointed(id);
      controller.reveal(id);
    },
  };
  const handlers = useRef(latest);
  useLayoutEffect(() => {
    handlers.current = latest;
  });

  return (
    <>
      <Edges drawing={drawing} lit={lit} />
      <ul aria-label="Graph">
        {nodes.map((node) => (
          <PlacedCard
            key={node.id}
            node={{ ...node, change: node.change ?? changeOf(node, changes) }}
            relations={relations?.get(node.id)}
            faceless={!relations?.has(node.id) && !controller.isOnScreen(node)}
            handlers={handlers}
            tabIndex={node === tabStop ? 0 : -1}
            aria-current={node.service !== undefined && node.service === selected}
            data-subject={(node.service !== undefined && node.service === scene.focus) || undefined}
            data-linked={node.shape === 'frame' || node.shape === 'heading' ? undefined : linked?.has(node.id)}
            aria-pressed={editing?.marked.has(node.id)}
            data-dragged={editing?.dragged?.has(node.id) || undefined}
            data-rule={(isMap && node.shape === 'heading') || undefined}
          />
        ))}
      </ul>
      {edges.map(({ id, from, to, label, labelAt, labelNearEnd, labelWidth, crowded, tone }) => {
        const isLit = from === lit || to === lit;
        if (!label || (!isLit && (crowded || (isMap && lit !== undefined)))) return null;
        const { x, y } = (from === lit && labelNearEnd) || labelAt;
        return (
          <span
            key={id}
            aria-hidden
            className="edge-label truncate"
            data-tone={tone ?? (isLit ? 'accent' : undefined)}
            style={{ left: x, top: y, maxWidth: isLit && !crowded ? undefined : labelWidth }}
          >
            {label}
          </span>
        );
      })}
    </>
  );
}
