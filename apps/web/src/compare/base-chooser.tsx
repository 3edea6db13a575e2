import '../lenses/sheet.css';
import { Camera, ChevronRight, FileUp, Folder, GitCommitHorizontal, type LucideIcon, Server } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { messageOf } from '../data/backend.ts';
import { SheetCard } from '../lenses/sheet-parts.tsx';
import { distinctName } from '../projects/project-choices.ts';
import { refreshProjects } from '../state/follow-project.ts';
import { useSession } from '../state/session.ts';
import { setView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { Callout } from '../ui/callout.tsx';
import { ViewLink } from '../ui/view-link.tsx';

function Choice(props: { icon: LucideIcon; name: string; note?: string; extra: Record<string, string> }): ReactNode {
  return (
    <ViewLink className="sheet-row" to={{ extra: props.extra }}>
      <props.icon aria-hidden />
      <span className="sheet-fill sheet-name truncate">{props.name}</span>
      {props.note && <span className="count">{props.note}</span>}
      <ChevronRight aria-hidden />
    </ViewLink>
  );
}

function RevisionForm(): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setView({ extra: { 'base-revision': String(new FormData(event.currentTarget).get('revision')).trim() } });
  }
  return (
    <form className="sheet-row" onSubmit={submit}>
      <GitCommitHorizontal aria-hidden />
      <input
        className="field sheet-fill"
        name="revision"
        aria-label="Git revision"
        placeholder="A branch, a tag or a commit"
        required
      />
      <Button type="submit">Use this revision</Button>
    </form>
  );
}

function FileChoice(): ReactNode {
  const backend = useSession((session) => session.backend);
  const [error, setError] = useState<string>();
  async function open(file: File | undefined): Promise<void> {
    try {
      const [opened] = (file && (await backend?.upload?.(file))) ?? [];
      await refreshProjects();
      if (opened) setView({ extra: { base: opened.id } });
    } catch (failure) {
      setError(messageOf(failure));
    }
  }
  return (
    <>
      <label className="sheet-row compare-file">
        <FileUp aria-hidden />
        <span className="sheet-fill sheet-name">Choose a snapshot file…</span>
        <input type="file" className="visually-hidden" onChange={({ target }) => open(target.files?.[0])} />
      </label>
      {error !== undefined && (
        <Callout tone="danger" role="alert">
          {error}
        </Callout>
      )}
    </>
  );
}

/** All that the open container can be compared with. */
export function BaseChooser(): ReactNode {
  const { backend, projects = [], project, environment } = useSession();
  const environments = project?.environments.filter((name) => name !== environment) ?? [];
  return (
    <div className="sheet compare-chooser">
      {environments.length > 0 && (
        <SheetCard title="Another environment">
          {environments.map((name) => (
            <Choice key={name} icon={Server} name={name} extra={{ 'base-env': name, swap: '1' }} />
          ))}
        </SheetCard>
      )}
      {backend?.variant && project?.path !== undefined && (
        <SheetCard title="A git revision">
          <Choice
            icon={GitCommitHorizontal}
            name="HEAD"
            note="what is not committed yet"
            extra={{ 'base-revision': 'HEAD' }}
          />
          <RevisionForm />
        </SheetCard>
      )}
      <SheetCard title="A snapshot or another project">
        {projects
          .filter(({ id }) => id !== project?.id)
          .map((other) => (
            <Choice
              key={other.id}
              icon={other.kind === 'snapshot' ? Camera : Folder}
              name={distinctName(other, projects)}
              note={other.kind}
              extra={{ base: other.id }}
            />
          ))}
        <FileChoice />
      </SheetCard>
    </div>
  );
}
