import { coverageOf, GraphIndex } from '@di-explorer/core/graph';
import { dispatchesOf, explainEvent, findEvent, middlewareStacks, tagsOf } from '@di-explorer/core/views';
import { coverageLines } from '../terminal/coverage-text.ts';
import { asText } from '../terminal/layout.ts';
import { eventLines, stackSection, tagLines } from '../terminal/order-text.ts';
import { serviceLines } from '../terminal/service-text.ts';
import { paintPlace } from '../terminal/style.ts';
import { eventJson, serviceJson } from './answer-json.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { findId, noSuchId } from './find-id.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';

/** What one name stands for. It may be several things, as the class of an event can be a service too. */
interface Subject {
  key: 'service' | 'event' | 'tag';
  lines(): string[];
  json(): object;
}

export async function show(
  path: string,
  typed: string,
  options: ProjectOptions & { format?: 'text' | 'json' },
): Promise<ExitCode> {
  const { graph } = await loadProject(path, { ...options, code: true });
  const index = new GraphIndex(graph);
  const id = findId(index, typed);
  const subjects = [id === undefined ? undefined : service(index, id), event(index, typed), tag(index, typed)].filter(
    (subject) => subject !== undefined,
  );
  if (subjects.length === 0) {
    writeNotice(noSuchId(index, typed));
    return EXIT.finding;
  }
  if (options.format === 'json') {
    const answers = Object.fromEntries(subjects.map(({ key, json }) => [key, json()]));
    const document = { format: 'di-explorer-show', version: 1, ...answers, coverage: coverageOf(graph) };
    await writeOutput(asText([JSON.stringify(document, null, 2)]));
  } else {
    const parts = [...subjects.map(({ lines }) => lines()), coverageLines(graph)].filter(({ length }) => length > 0);
    await writeOutput(parts.map(asText).join('\n'));
  }
  return id !== undefined && index.nodes.get(id)?.kind === 'missing' ? EXIT.finding : EXIT.ok;
}

function service(index: GraphIndex, id: string): Subject {
  return { key: 'service', lines: () => serviceLines(index, id), json: () => serviceJson(index, index.graph.code, id) };
}

function event(index: GraphIndex, typed: string): Subject | undefined {
  const found = findEvent(index, typed.replace(/^\\/, ''));
  if (!found) return undefined;
  const [explained, sites] = [explainEvent(index, found), dispatchesOf(index.graph.code, found)];
  return {
    key: 'event',
    lines: () => eventLines(explained, sites.map(paintPlace)),
    json: () => eventJson(explained, sites),
  };
}

function tag(index: GraphIndex, name: string): Subject | undefined {
  const use = tagsOf(index).get(name);
  const middleware = middlewareStacks(index).filter((stack) => stack.tag === name);
  const lines = (found: NonNullable<typeof use>): string[] => [
    ...tagLines(index, found),
    ...middleware.flatMap((stack) => stackSection(stack)),
  ];
  return use && { key: 'tag', lines: () => lines(use), json: () => ({ ...use, middleware }) };
}
