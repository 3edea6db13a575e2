import type { Snippet, SnippetFormat } from '@di-explorer/core/graph';
import type { ListenerFormat } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';
import { Mention, Words } from '../../explanations/words.tsx';
import { CodeLines } from '../../source/code-lines.tsx';
import { highlight } from '../../source/highlight.ts';
import { useIndex } from '../../state/session.ts';
import { CopyButton } from '../../ui/copy-button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { SourceLink } from '../../ui/source-link.tsx';

const FORMATS: Record<SnippetFormat | ListenerFormat, { label: string; language: string }> = {
  yaml: { label: 'YAML', language: 'yaml' },
  xml: { label: 'XML', language: 'xml' },
  json: { label: 'JSON', language: 'json' },
  php: { label: 'PHP', language: 'php' },
  attribute: { label: 'Attribute', language: 'php' },
  subscriber: { label: 'Subscriber', language: 'php' },
  typescript: { label: 'Decorator', language: 'typescript' },
  'compiler-pass': { label: 'Compiler pass', language: 'php' },
};

interface SnippetsProps<Format> {
  /** The forms in which something new can be written. */
  formats: readonly Format[];
  snippetsIn(chosen: Format | undefined): (Omit<Snippet, 'format'> & { format: Format })[];
}

/** The config to copy for a prediction to come true. */
export function Snippets<Format extends keyof typeof FORMATS>({
  formats,
  snippetsIn,
}: SnippetsProps<Format>): ReactNode {
  const index = useIndex();
  const [chosen, setChosen] = useState<Format>();
  const options = formats.map((value) => ({ value, label: FORMATS[value].label }));
  return snippetsIn(chosen).map(({ id, action, format, source, place, text }) => (
    <div key={`${id} ${text}`} className="snippet">
      <div className="snippet-heading">
        {action === 'add' ? (
          <>
            <p>Add it as</p>
            <Segmented label="Format" value={format} options={options} onChange={setChosen} />
          </>
        ) : (
          <p>
            Change <Mention id={index.declaredAs(id)?.id ?? id} />{' '}
            {source ? (
              <SourceLink source={source} />
            ) : (
              `from outside, since ${index.declaredAs(id)?.provider === 'vendor' ? 'a vendor declares it' : 'no file here declares it'}`
            )}
          </p>
        )}
        <CopyButton text={text} label={`Copy the snippet for ${id}`} />
      </div>
      {place && (
        <p className="snippet-place muted">
          <Words phrase={place} />
        </p>
      )}
      <CodeLines wraps label={`Snippet for ${id}`} lines={highlight(text, FORMATS[format].language)} />
    </div>
  ));
}
