import { type Callable, callableText, type GraphNode, type Origin } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { Mention } from '../explanations/words.tsx';
import { useIndex } from '../state/session.ts';
import { Breakable } from '../ui/breakable.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { Field, Section } from './section.tsx';

const FLAGS = ['public', 'abstract', 'lazy', 'synthetic', 'shared', 'autowire', 'autoconfigure'] as const;

function CallableView({ callable }: { callable: Callable }): ReactNode {
  const { service, method = '__invoke' } = callable;
  if (service === undefined)
    return (
      <span className="value">
        <Breakable text={callableText(callable)} />
      </span>
    );
  return (
    <span className="value">
      @<Mention id={service} />
      <wbr />
      <span className="place">{`->${method}()`}</span>
    </span>
  );
}

/** The fields that hold one value. */
export function Definition({ node }: { node: GraphNode }): ReactNode {
  const index = useIndex();
  const { decorates, origins, source } = node;
  const stated = (field: string): Origin | undefined => origins?.[field] ?? (source && { kind: 'declared', source });
  const flags = FLAGS.filter(
    (flag) => flag === 'public' || origins?.[flag] || (flag === 'shared' ? node.shared === false : node[flag]),
  );
  const parent = node.parent === undefined ? undefined : (index.declaredAs(node.parent)?.id ?? node.parent);
  return (
    <Section title="Definition">
      {node.target !== undefined && (
        <Field label="alias of" origin={stated('target') ?? null}>
          <Mention id={node.target} full />
        </Field>
      )}
      {node.class && (
        <Field label="class" origin={stated('class') ?? null}>
          <span className="value">
            <Breakable text={node.class} />
          </span>{' '}
          {node.classSource && <SourceLink source={node.classSource} />}
        </Field>
      )}
      {parent !== undefined && (
        <Field label="parent" origin={stated('parent') ?? null}>
          <Mention id={parent} full />
        </Field>
      )}
      {node.owner !== undefined && (
        <Field label="inside" origin={null}>
          <Mention id={node.owner} full />
        </Field>
      )}
      {decorates && (
        <Field label="decorates" origin={decorates.origin ?? null}>
          <Mention id={decorates.stack ?? decorates.id} label={decorates.stack ?? decorates.id} full />{' '}
          {decorates.stack === undefined
            ? `at priority ${decorates.priority ?? 'unknown'}`
            : 'as a layer of this stack'}
          {(decorates.onInvalid ?? 'exception') !== 'exception' && `, on invalid: ${decorates.onInvalid}`}
        </Field>
      )}
      {(['factory', 'configurator'] as const).map(
        (field) =>
          node[field] && (
            <Field key={field} label={field} origin={stated(field) ?? null}>
              <CallableView callable={node[field]} />
            </Field>
          ),
      )}
      {(['scope', 'disposer'] as const).map(
        (field) =>
          node[field] !== undefined && (
            <Field key={field} label={field} origin={stated(field) ?? null}>
              <span className="value">{String(node[field])}</span>
            </Field>
          ),
      )}
      {flags.map((flag) => (
        <Field key={flag} label={flag} origin={origins?.[flag]}>
          <span className="value" data-type="boolean">
            {String(node[flag] ?? flag === 'shared')}
          </span>
        </Field>
      ))}
    </Section>
  );
}
