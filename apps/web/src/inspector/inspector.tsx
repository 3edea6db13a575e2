import './inspector.css';
import { explainService, type GraphIndex, type GraphNode } from '@di-explorer/core/graph';
import { SearchX } from 'lucide-react';
import { memo, type ReactNode, useCallback } from 'react';
import { AccessVerdict } from '../explanations/access-verdict.tsx';
import { DeprecationNote } from '../explanations/deprecation-note.tsx';
import { NoteList } from '../explanations/note-list.tsx';
import { MentionTarget } from '../explanations/words.tsx';
import { servicePatch } from '../lenses/active-lens.ts';
import { SourceExcerpt } from '../source/source-excerpt.tsx';
import { useHasSources } from '../source/use-source-text.ts';
import { useIndex } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { usePainted } from '../ui/use-painted.ts';
import { Definition } from './definition.tsx';
import { Header } from './header.tsx';
import { History } from './history.tsx';
import { Impact } from './impact.tsx';
import { Injections } from './injections.tsx';
import { LensLinks } from './lens-links.tsx';
import { Life } from './life.tsx';
import { Orders } from './orders.tsx';
import { Problems } from './problems.tsx';
import { Section } from './section.tsx';
import { Tags } from './tags.tsx';
import { Users } from './users.tsx';
import { UsesInCode } from './uses-in-code.tsx';

/** For a decorated id, the original that people declared under it. */
function declaredFor(index: GraphIndex, node: GraphNode): GraphNode {
  const original = index.chain(node.id) && index.declaredAs(node.id);
  return original?.source ? original : node;
}

function SourceSection({ node: { source } }: { node: GraphNode }): ReactNode {
  const hasSources = useHasSources();
  if (!source || !hasSources) return null;
  return (
    <Section title="Source">
      <SourceExcerpt source={source} before={1} after={8} />
    </Section>
  );
}

/** What may surprise about an id, and its definition. */
export const InspectorSummary = memo(({ id }: { id: string }): ReactNode => {
  const index = useIndex();
  const node = index.nodes.get(id);
  if (!node) return null;
  return (
    <>
      <Header node={node} declared={declaredFor(index, node)} />
      <div className="inspector-summary">
        <LensLinks id={id} />
        <Problems id={id} />
        <DeprecationNote node={node} />
        <NoteList notes={explainService(index, id)} />
        <AccessVerdict id={id} />
      </div>
      {(node.kind === 'service' || node.kind === 'alias') && <Definition node={node} />}
    </>
  );
});

/** The selected id: first what may surprise, then each field with its origin. */
export function Inspector({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const lens = useView((view) => view.lens);
  const target = useCallback(
    (other: string) => servicePatch({ ...useView.getState(), lens }, index, other),
    [index, lens],
  );
  // The long lists follow in the next frame, so that they do not hold up the answer to a click.
  const isSettled = usePainted(id) === id;
  const node = index.nodes.get(id);
  if (!node) {
    return (
      <EmptyState icon={SearchX} title="No such service">
        This container has no <code className="inline-code">{id}</code>. It may belong to another environment.
      </EmptyState>
    );
  }
  return (
    <MentionTarget value={target}>
      <div className="inspector" key={id}>
        <InspectorSummary id={id} />
        {isSettled && (
          <>
            <Injections node={node} />
            <Orders id={id} />
            <Tags node={node} />
            <Life id={id} />
            <History id={id} />
            <Users id={id} />
            <UsesInCode id={id} />
            <Impact id={id} />
            <SourceSection node={declaredFor(index, node)} />
          </>
        )}
      </div>
    </MentionTarget>
  );
}
