import type { CodeFacts } from '@di-explorer/core/graph';
import { useEffect } from 'react';
import { create } from 'zustand';
import { messageOf } from '../data/backend.ts';
import { afterPaint } from '../ui/use-painted.ts';
import { useSession } from './session.ts';

/** What the project's code says. With neither facts nor an error, and nothing loading, the input has no code. */
export interface CodeState {
  code?: CodeFacts;
  isLoading?: boolean;
  error?: string;
}

/** `owner` is the project and environment that the facts are of. They stay on screen while newer ones load. */
const useCodeStore = create<CodeState & { owner?: string }>(() => ({}));

let latest: { index: unknown; saves: unknown; answer: Promise<CodeFacts | undefined> } | undefined;

/** The facts for the graph on screen. The server is asked once for each graph, and again after each save. */
export function loadCode(): Promise<CodeFacts | undefined> {
  const { backend, project, environment, index, saves } = useSession.getState();
  if (index?.graph.code || !backend?.code || !project || !environment) return Promise.resolve(index?.graph.code);
  if (latest && latest.index === index && latest.saves === saves) return latest.answer;

  const owner = `${project.id} ${environment}`;
  const answer = backend.code(project.id, environment);
  latest = { index, saves, answer };
  const settle = (state: CodeState): void => {
    if (latest?.answer === answer) useCodeStore.setState({ owner, ...state }, true);
  };
  answer.then(
    (code) => settle({ code }),
    (error) => settle({ error: messageOf(error) }),
  );
  return answer;
}

/** Reading code takes longer than compiling, so it starts only when a view first needs it. */
export function useCode(): CodeState {
  const index = useSession((session) => session.index);
  const saves = useSession((session) => session.saves);
  const owner = useSession(({ backend, project, environment }) => backend?.code && `${project?.id} ${environment}`);
  const loaded = useCodeStore();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `loadCode` reads both from the session.
  useEffect(() => afterPaint(() => void loadCode().catch(() => undefined)), [index, saves]);
  if (index?.graph.code || !owner) return { code: index?.graph.code };
  return loaded.owner === owner ? loaded : { isLoading: true };
}
