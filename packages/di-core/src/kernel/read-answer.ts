import { join } from 'node:path';
import { providerOf } from '../compiler/output/providers.ts';
import type { LoadContext } from '../config/context.ts';
import { readCompilerLog } from '../dump/compiler-log.ts';
import type { ContainerRecord } from '../dump/record.ts';
import type { BuildStep, Graph, HistoryStep } from '../graph/types.ts';
import type { Builder } from '../model/builder.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { type LocalTexts, localTexts } from './local-texts.ts';
import { failureOf, noiseOf, troubleOf } from './problems.ts';
import { readContainer } from './read-container.ts';
import { alteredFields, isRoutine, readHistories } from './read-history.ts';
import type { KernelAnswer, Report, ReportedStep } from './report.ts';

/** What a compile is told of a project's kernel. */
export interface KernelInput {
  /** Left out until the kernel has answered once. */
  answer?: KernelAnswer;
  /** Files have changed since, and the kernel is being asked again. */
  isPending?: boolean;
}

export interface KernelReading {
  state: NonNullable<Graph['project']['kernel']>;
  record?: ContainerRecord;
  passes?: BuildStep[];
  /** By id. */
  histories?: Map<string, HistoryStep[]>;
  /** The ids under which listeners are added after Symfony has renamed them to their public aliases. */
  lateNames?: Map<string, string>;
  /** Asked of the finished container, which has the lines. */
  problemsIn(finished: Builder): Diagnostic[];
}

export function readAnswer({ answer, isPending }: KernelInput, context: LoadContext): KernelReading {
  const report: Report | undefined = answer?.report === undefined ? undefined : JSON.parse(answer.report);
  if (!answer || (isPending && !report?.container?.isWhole))
    return { state: { status: 'pending' }, problemsIn: () => [] };
  const { php } = answer;
  const texts = localTexts(answer, report?.folders);
  noteFiles(answer, report, texts, context);
  if (!report) return { state: { status: 'unavailable', php }, problemsIn: () => [troubleOf(answer, texts)] };

  const { container, failure, steps } = report;
  const failedIn = failure && steps.length > 0 ? steps.length - 1 : undefined;
  const reading: KernelReading = {
    state: {
      status: isPending ? 'pending' : failure ? 'failed' : 'confirmed',
      container: container ? (container.isWhole ? 'whole' : 'part') : undefined,
      php,
      failedIn,
    },
    passes: steps.map((step) => describeStep(step, texts, context)),
    problemsIn: (finished) => (isPending ? [] : [...failureOf(report, finished, texts), ...noiseOf(answer, texts)]),
  };
  if (!container) return reading;

  const parents = new Map(
    container.entries.flatMap(({ id, declaredId, parent }) => (parent ? [[declaredId ?? id, parent] as const] : [])),
  );
  const log = { ...readCompilerLog(report.log), parents };
  const record: ContainerRecord = {
    ...readContainer(container, report, texts),
    rewritePaths: texts.text,
    problems: [],
    readLog: () => log,
    kernel: {
      isCurrent: !isPending,
      isWhole: container.isWhole,
      files: new Set(report.files.flatMap((file) => texts.place(file, 1)?.file ?? [])),
      isDecorated: container.isWhole || container.entries.some(({ decorated }) => decorated),
      hasFailed: failure !== null,
      altered: alteredFields(steps.slice(0, container.steps)),
    },
  };
  return { ...reading, record, histories: readHistories(steps, container, log, texts), lateNames: lateNamesIn(report) };
}

function lateNamesIn({ steps, container, lateListeners }: Report): Map<string, string> {
  const later = lateListeners ? steps.slice(container?.steps) : [];
  return new Map(
    later.flatMap(({ changes }) => changes.flatMap(({ id, from }) => (from ? [[from, id] as const] : []))),
  );
}

function describeStep(step: ReportedStep, texts: LocalTexts, { files, settings }: LoadContext): BuildStep {
  const place = texts.place(step.file, step.line);
  const source = place && files.isFile(join(files.root, place.file)) ? place : undefined;
  if (source) files.contribute(join(files.root, source.file), 'classes');
  return {
    kind: step.kind,
    class: step.class,
    phase: step.phase ?? undefined,
    routine: isRoutine(step) || undefined,
    source,
    ...(place ? providerOf(place.file, settings) : { provider: 'vendor' }),
  };
}

/** An open project watches what it has read. The kernel depends on more of the app's files than the sources do. */
function noteFiles(
  { trouble }: KernelAnswer,
  report: Report | undefined,
  texts: LocalTexts,
  { files, settings }: LoadContext,
): void {
  const faulty = [trouble?.place, ...(report?.failure?.places ?? [])].flatMap((place) => place?.file ?? []);
  const used = [...(report?.files ?? []), ...faulty].flatMap((file) => texts.place(file, 1)?.file ?? []);
  const own = used.filter((file) => !file.startsWith('vendor/') && providerOf(file, settings).provider === 'app');
  const dotenv = ['', '.local', '.local.php', `.${settings.environment}`, `.${settings.environment}.local`].map(
    (end) => `.env${end}`,
  );
  const quiet = files.quiet();
  for (const path of [...own, ...dotenv].map((file) => join(files.root, file)))
    if (files.isFile(path)) quiet.read(path);
}
