import './method-table.css';
import type { ExplainedChain, ExplainedLayer, Handling } from '@di-explorer/core/graph';
import {
  describeHandling,
  layerLabel,
  type MethodRow,
  methodsOfChain,
  plural,
  reachOf,
  swallowedBy,
} from '@di-explorer/core/views';
import { ArrowDown, CircleDot, CircleHelp, GitBranch, type LucideIcon, OctagonX, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CodeStatus } from '../../explanations/code-status.tsx';
import { useCode } from '../../state/code-store.ts';
import { showSource } from '../../state/source-store.ts';
import { Badge, type Tone } from '../../ui/badge.tsx';

/** More columns than this need scrolling, so the rest opens on a click. */
const FIRST_METHODS = 5;

const LOOKS: Record<ReturnType<typeof describeHandling>['effect'], { tone: Tone; icon: LucideIcon }> = {
  none: { tone: 'neutral', icon: ArrowDown },
  acts: { tone: 'accent', icon: Pencil },
  'may-stop': { tone: 'warning', icon: GitBranch },
  stops: { tone: 'danger', icon: OctagonX },
  unknown: { tone: 'neutral', icon: CircleHelp },
};

function Cell({ layer, row, handling }: { layer: ExplainedLayer; row: MethodRow; handling: Handling }): ReactNode {
  const { label, text, effect } = describeHandling(handling);
  const { source, does } = handling;
  const Icon = does === 'original' || does === 'exposes' ? CircleDot : LOOKS[effect].icon;
  const isReached = layer.position <= reachOf(row);
  const title = `${row.name}(): ${layer.name} ${text}.${isReached ? '' : ' A call from outside never gets this far.'}`;
  const shared = {
    className: 'method-cell',
    title,
    'data-tone': handling.instead ? 'warning' : LOOKS[effect].tone,
    'data-effect': effect,
  };
  const content = (
    <>
      <Icon aria-hidden />
      <span className="truncate">{label}</span>
      {!isReached && <span className="visually-hidden">, never reached</span>}
    </>
  );
  return (
    <td data-unreached={!isReached || undefined}>
      {source ? (
        <button type="button" {...shared} onClick={() => showSource(source)}>
          {content}
        </button>
      ) : (
        <span {...shared}>{content}</span>
      )}
    </td>
  );
}

/** On a layer's card, since the table may be out of sight. A layer without its inner service has a mark of its own. */
export function Swallowed({ chain, layer }: { chain: ExplainedChain; layer: ExplainedLayer }): ReactNode {
  const names = swallowedBy(methodsOfChain(useCode().code, chain), layer.position);
  if (names.length === 0 || layer.inner === 'dropped') return null;
  return (
    <Badge tone="warning" icon={OctagonX} title={`It never passes on ${names.map((name) => `${name}()`).join(', ')}`}>
      stops {names.length === 1 ? `${names[0]}()` : plural(names.length, 'method')}
    </Badge>
  );
}

/** What each layer does with each method. A call goes down a column, as it does in the stack. */
export function MethodTable({ chain }: { chain: ExplainedChain }): ReactNode {
  const state = useCode();
  const [showsAll, setShowsAll] = useState(false);
  const rows = methodsOfChain(state.code, chain);
  if (rows.length === 0) {
    return (
      <section className="method-flow" aria-label="Methods">
        <CodeStatus {...state} />
        {state.code && <p className="muted">No method of the decorated type was found in the code that was read.</p>}
      </section>
    );
  }
  const shown = showsAll || rows.length <= FIRST_METHODS + 1 ? rows : rows.slice(0, FIRST_METHODS);
  const hasUnreached = shown.some((row) => reachOf(row) < chain.layers.length);
  return (
    <section className="method-flow" aria-label="Methods">
      <h3>
        What each layer does with a call
        <span className="muted">{hasUnreached && 'Hatched: never reached. '}A cell opens its source.</span>
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, also by keyboard. */}
      <div className="method-scroll" tabIndex={0}>
        <table aria-label="Methods through the chain">
          <thead>
            <tr>
              <th scope="col">Layer</th>
              {shown.map(({ name, type }) => (
                <th key={name} scope="col" title={type ? `Declared by ${type}` : 'Only the original declares it'}>
                  <code>{name}()</code>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {chain.layers.map((layer, at) => (
              <tr key={layer.position}>
                <th scope="row" title={layer.name}>
                  <span className="count">{layer.position} </span>
                  {layerLabel(layer.name, chain.id)}
                </th>
                {shown.map((row) => {
                  const handling = row.layers[at];
                  return handling && <Cell key={row.name} layer={layer} row={row} handling={handling} />;
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < rows.length && (
        <button type="button" className="method-more text-link" onClick={() => setShowsAll(true)}>
          Show {plural(rows.length - shown.length, 'more method')}
        </button>
      )}
    </section>
  );
}
