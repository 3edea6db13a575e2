import { argumentLabel, type GraphNode, type Item, valueText } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { ValueView } from '../explanations/value-view.tsx';
import { lensPatch } from '../lenses/active-lens.ts';
import { ViewLink } from '../ui/view-link.tsx';
import { Field, OriginLine, Section } from './section.tsx';

function ItemField({ item, label, withOrigin = true }: { item: Item; label: string; withOrigin?: boolean }): ReactNode {
  const { value, origin, written, parameters = [], overrides } = item;
  const isOneParameter = parameters.length === 1 && written === `%${parameters[0]}%`;
  return (
    <Field label={label} origin={withOrigin ? (origin ?? null) : null}>
      <ValueView value={value} />
      {written !== undefined && written !== value && !isOneParameter && (
        <p className="inspector-origin">
          written as <code className="inline-code">{written}</code>
        </p>
      )}
      {parameters.map((name) => (
        <p key={name} className="inspector-origin">
          parameter{' '}
          <ViewLink className="text-link" to={lensPatch('parameters', { name })}>
            %{name}%
          </ViewLink>
        </p>
      ))}
      {overrides && (
        <p className="inspector-origin">
          in place of the inherited <code className="inline-code">{valueText(overrides.value)}</code>
        </p>
      )}
    </Field>
  );
}

/** All that the container hands to a service. */
export function Injections({ node }: { node: GraphNode }): ReactNode {
  const { arguments: args = [], calls = [], properties = [], getters = [] } = node;
  return (
    <>
      <Section title="Arguments" count={args.length}>
        {args.map((item) => (
          <ItemField key={item.key} item={item} label={argumentLabel(item)} />
        ))}
      </Section>
      <Section title="Method calls" count={calls.length}>
        {calls.map((call, at) => (
          <div key={`${call.method} ${String(at)}`} className="inspector-entry">
            <code>{call.method}()</code> {call.returnsClone && <span className="muted">returns a clone</span>}
            {call.origin && <OriginLine origin={call.origin} />}
            {call.arguments.map((item) => (
              <ItemField
                key={item.key}
                item={item}
                label={argumentLabel(item)}
                withOrigin={item.origin?.kind !== call.origin?.kind}
              />
            ))}
          </div>
        ))}
      </Section>
      <Section title="Properties" count={properties.length}>
        {properties.map((item) => (
          <ItemField key={item.key} item={item} label={`$${item.key}`} />
        ))}
      </Section>
      <Section title="Getters" count={getters.length}>
        {getters.map((item) => (
          <ItemField key={item.key} item={item} label={`${item.key}()`} />
        ))}
      </Section>
    </>
  );
}
