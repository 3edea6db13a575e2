import './stage.css';
import { foldScene } from '@di-explorer/core/views';
import { type ReactNode, useMemo } from 'react';
import { activeLens } from '../lenses/active-lens.ts';
import { PinViewButton } from '../lenses/board/pin-view-button.tsx';
import { useLensInput } from '../lenses/use-lens-input.ts';
import { useSession } from '../state/session.ts';
import { Canvas } from './canvas.tsx';
import { HiddenSelection } from './hidden-selection.tsx';

/** The middle pane: the open lens. */
export function Stage(): ReactNode {
  const input = useLensInput();
  const project = useSession((session) => session.project?.id);
  const lens = activeLens(input.view, input.index);
  const scene = useMemo(() => {
    const whole = lens?.isOnCanvas?.(input) === false ? undefined : lens?.scene(input);
    return whole && foldScene({ ...whole, key: `${project} ${lens?.id} ${whole.key}` }, input.view.open);
  }, [lens, input, project]);
  if (!lens) return null;

  const { Main, Toolbar, Panel } = lens;
  const heading = lens.heading(input);
  return (
    <>
      <title>{`${heading} · ${input.index.graph.project.name} · DI Explorer`}</title>
      <header className="stage-header">
        <div className="stage-heading">
          <h2 className="truncate" title={heading}>
            {heading}
          </h2>
          <p className="muted truncate">{lens.question}</p>
        </div>
        <PinViewButton lens={lens} input={input} drawn={scene} />
        {Toolbar && <Toolbar {...input} />}
      </header>
      <HiddenSelection {...input} />
      {scene ? (
        <Canvas scene={scene} />
      ) : (
        <div className="stage-main" key={lens.id}>
          {Main && <Main {...input} />}
        </div>
      )}
      <div className="stage-panel">{Panel && <Panel {...input} />}</div>
    </>
  );
}
