import { type Prediction, type SnippetFormat, snippetFormats, snippetsFor } from '@di-explorer/core/graph';
import { type ReactNode, useMemo, useState } from 'react';
import { Mention } from '../../explanations/words.tsx';
import { CodeLines } from '../../source/code-lines.tsx';
import { highlight } from '../../source/highlight.ts';
import { useIndex } from '../../state/session.ts';
import { CopyButton } from '../../ui/copy-button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { SourceLink } from '../../ui/source-link.tsx';

const FORMATS: Record<SnippetFormat, { label: string; language: string }> = {
  yaml: { label: 'YAML', language: 'yaml' },
  xml: { label: 'XML', language: 'xml' },
  json: { label: 'JSON', language: 'json' },
  php: { label: 'PHP', language: 'php' },
  attribute: { label: 'Attribute', language: 'php' },
  typescript: { label: 'Decorator', language: 'typescript' },
  'compiler-pass': { label: 'Compiler pass', language: 'php' },
};

/** The config to copy for a prediction to come true. */
export function Snippets({ prediction }: { prediction: Prediction }): ReactNode {
  const index = useIndex();
  const formats = useMemo(() => snippetFormats(index), [index]);
  const [chosen, setChosen] = useState<SnippetFormat>();
  const options = formats.map((value) => ({ value, label: FORMATS[value].label }));
  return snippetsFor(index, prediction, chosen).map(({ id, action, format, source, text }) => (
    <div key={id} className="snippet">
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
      <CodeLines label={`Snippet for ${id}`} lines={highlight(text, FORMATS[format].language)} />
    </div>
  ));
}
