import './inheritance.css';
import { explainInheritance } from '@di-explorer/core/graph';
import {
  allFamilies,
  type LensInput,
  type Membership,
  membershipOf,
  shownMember,
  subjectOf,
} from '@di-explorer/core/views';
import { type ReactNode, useCallback } from 'react';
import { MentionList } from '../../explanations/mention-list.tsx';
import { NoteList } from '../../explanations/note-list.tsx';
import { Mention, MentionTarget } from '../../explanations/words.tsx';
import { FieldsTable } from './fields-table.tsx';

function Rules(): ReactNode {
  return (
    <>
      A child’s arguments and calls go after its parent’s; <code>index_N</code> replaces an argument. Tags,{' '}
      <code>abstract</code> and <code>shared</code> are not inherited.
    </>
  );
}

function Member({ index, view, id, family }: LensInput & Membership): ReactNode {
  const explained = explainInheritance(index, id);
  if (!explained) {
    const children = family.members.filter(({ parent }) => parent === id).map((member) => member.id);
    return (
      <p>
        <Mention id={id} /> is the parent of <MentionList ids={children} />. Pick a child to see what it gets. <Rules />
      </p>
    );
  }
  return (
    <>
      <h3>
        What <Mention id={id} /> gets from its {explained.ancestors.length === 1 ? 'parent' : 'ancestors'}
      </h3>
      {/* The inspector has the notes too. */}
      {view.select !== id && <NoteList notes={explained.notes} />}
      <FieldsTable fields={explained.fields} child={id} />
    </>
  );
}

export function InheritancePanel(input: LensInput): ReactNode {
  const { index, view } = input;
  const member = shownMember(input);
  const subject = subjectOf(view);
  const target = useCallback(
    (id: string) => ({ select: id, focus: membershipOf(index, id) ? undefined : member?.id }),
    [index, member?.id],
  );
  if (allFamilies(index).length === 0) return null;
  return (
    <MentionTarget value={target}>
      <div className="lens-answer" key={member?.id}>
        {member ? (
          <Member {...input} {...member} />
        ) : (
          <p>
            {subject !== undefined && (
              <>
                <Mention id={subject} /> has no parent and no children.{' '}
              </>
            )}
            Pick a child to see what it gets. <Rules />
          </p>
        )}
      </div>
    </MentionTarget>
  );
}
