import {
  type ExplainedChain,
  type PredictedLayer,
  type Prediction,
  snippetFormats,
  snippetsFor,
  type WhatIf,
} from '@di-explorer/core/graph';
import { layerLabel, priorityText } from '@di-explorer/core/views';
import { type ReactNode, useMemo } from 'react';
import { Words } from '../../explanations/words.tsx';
import { useIndex } from '../../state/session.ts';
import { OrderPreview, type PreviewRow } from '../order/order-preview.tsx';
import { Snippets } from '../order/snippets.tsx';

interface WhatIfPanelProps {
  chain: ExplainedChain;
  trial: WhatIf;
  prediction: Prediction;
}

export function WhatIfPanel({ chain, trial, prediction }: WhatIfPanelProps): ReactNode {
  const index = useIndex();
  const formats = useMemo(() => snippetFormats(index), [index]);
  const rowOf = ({ layer, priority }: PredictedLayer): PreviewRow => ({
    id: layer?.id,
    name: layer?.name,
    label: layer ? layerLabel(layer.name, chain.id) : 'new decorator',
    priority: priorityText({ role: layer?.role ?? 'direct', priority }),
    isRenumbered: priority !== layer?.priority,
  });
  return (
    <OrderPreview
      noun="layer"
      above="further out"
      below="further in"
      verdict={prediction.verdict}
      isInDoubt={chain.doubt !== undefined}
      summary={
        <>
          <Words phrase={prediction.summary} />
          {prediction.verdict === 'unknown' &&
            ' To see more than a dump records, open the app’s folder with its vendor/.'}
        </>
      }
      before={chain.layers.map((layer) => rowOf({ layer, priority: layer.priority }))}
      after={prediction.order.map(rowOf)}
      subject={'layer' in trial ? trial.layer : undefined}
    >
      <Snippets formats={formats} snippetsIn={(format) => snippetsFor(index, prediction, format)} />
    </OrderPreview>
  );
}
