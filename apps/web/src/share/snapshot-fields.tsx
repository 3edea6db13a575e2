import { type Graph, KEPT_TAG_ATTRIBUTES, subsetOf } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useId, useMemo } from 'react';
import { Callout } from '../ui/callout.tsx';
import { Segmented } from '../ui/segmented.tsx';

export interface SnapshotSettings {
  scope: 'container' | 'view';
  title: string;
  note: string;
  withValues: boolean;
}

interface SnapshotFieldsProps {
  graph: Graph;
  inView: readonly string[];
  settings: SnapshotSettings;
  onChange: (settings: SnapshotSettings) => void;
}

export function SnapshotFields({ graph, inView, settings, onChange }: SnapshotFieldsProps): ReactNode {
  const id = useId();
  const set = (patch: Partial<SnapshotSettings>): void => onChange({ ...settings, ...patch });
  const partSize = useMemo(() => subsetOf(graph, inView).nodes.length, [graph, inView]);
  const option = (
    value: SnapshotSettings['scope'],
    name: string,
    size: number,
  ): { value: typeof value; label: ReactNode } => ({
    value,
    label: (
      <>
        {name} <span className="count">{plural(size, 'id')}</span>
      </>
    ),
  });
  return (
    <>
      <div className="share-fields">
        <span aria-hidden>Services</span>
        <Segmented
          label="Services"
          value={settings.scope}
          options={[
            option('container', 'Whole container', graph.nodes.length),
            option('view', 'Only what is in view', partSize),
          ]}
          onChange={(scope) => set({ scope })}
        />
        <label htmlFor={`${id}-title`}>Title</label>
        <input
          id={`${id}-title`}
          className="field"
          placeholder="Optional"
          value={settings.title}
          onChange={({ target }) => set({ title: target.value })}
        />
        <label htmlFor={`${id}-note`}>Note</label>
        <textarea
          id={`${id}-note`}
          className="field"
          rows={2}
          placeholder="What should the reader look at?"
          value={settings.note}
          onChange={({ target }) => set({ note: target.value })}
        />
      </div>
      {settings.withValues ? <ValuesKept /> : <ValuesWithheld />}
      {graph.snapshot?.values !== 'withheld' && (
        <label className="share-check">
          <input
            type="checkbox"
            checked={settings.withValues}
            onChange={({ target }) => set({ withValues: target.checked })}
          />
          Include literal values
        </label>
      )}
    </>
  );
}

function ValuesWithheld(): ReactNode {
  return (
    <Callout tone="success" icon={ShieldCheck} className="share-values">
      <p>
        <strong>Withheld:</strong> strings and numbers in arguments and parameters, expressions, source text and
        absolute paths.
      </p>
      <p>
        <strong>Kept:</strong> ids, classes, names, flags, priorities, <code>%env()%</code> placeholders, relative
        paths, tag names, and the tag attributes {KEPT_TAG_ATTRIBUTES.join(', ')}.
      </p>
    </Callout>
  );
}

function ValuesKept(): ReactNode {
  return (
    <Callout tone="warning" className="share-values">
      <p>
        <strong>Nothing is withheld.</strong> The file will hold every password, key and connection string that stands
        in your config or dump, and will say so at its top.
      </p>
      <p>Send it only to people who may see them.</p>
    </Callout>
  );
}
