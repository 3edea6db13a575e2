import { stripVTControlCharacters } from 'node:util';
import type { Builder } from '../model/builder.ts';
import { dependenciesOf } from '../model/dependencies.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Source } from '../model/origin.ts';
import type { LocalTexts } from './local-texts.ts';
import type { KernelAnswer, Report } from './report.ts';

const SHOWN_LINES = 8;
const SHOWN_CHARACTERS = 1200;

/** Why the kernel gave no report. */
export function troubleOf(answer: KernelAnswer, texts: LocalTexts): Diagnostic {
  const { message = '', place } = answer.trouble ?? {};
  return {
    severity: 'error',
    code: 'kernel-failed',
    message: `The kernel could not be asked. ${texts.text(message)}`,
    hint: `The graph is made without it. ${outputOf(answer, texts)}`.trim(),
    source: place && texts.place(place.file, place.line),
  };
}

/** What an app prints while it builds its container ends up in its responses and in the output of its commands. */
export function noiseOf(answer: KernelAnswer, texts: LocalTexts): Diagnostic[] {
  if (answer.printed.trim() === '') return [];
  const message = 'The app printed something while its container was built.';
  return [{ severity: 'warning', code: 'kernel-output', message, hint: outputOf(answer, texts) }];
}

/** Symfony's own message, at the line of the service that it names, or else at the nearest line of the app's code. */
export function failureOf({ failure, steps }: Report, builder: Builder, texts: LocalTexts): Diagnostic[] {
  if (!failure) return [];
  const ids = idsIn(failure.message, builder);
  const places = failure.places.flatMap(({ file, line }) => texts.place(file, line) ?? []);
  const own = places.find(({ file }) => !/(?:^|\/)(?:vendor|core\/lib)\//.test(file));
  const step = steps.at(-1);
  const thrower = step && step.kind !== 'config' ? step : undefined;
  const [file, line] = /file "([^"]+)".*?\bline (\d+)/is.exec(failure.message)?.slice(1) ?? [];
  const source = texts.place(file ?? null, Number(line)) ?? placeOfUse(builder, ids, failure.message) ?? own;
  return [
    {
      severity: 'error',
      code: 'kernel-failed',
      message: texts.text(failure.message) || failure.class,
      hint: `${failure.class.split('\\').at(-1)}, thrown ${thrower ? `in ${thrower.class}` : 'before the first extension or pass ran'}.`,
      ids: ids.length > 0 ? ids : undefined,
      source:
        source ??
        (thrower &&
          (places.find((it) => it.file === texts.place(thrower.file, 1)?.file) ??
            texts.place(thrower.file, thrower.line))),
    },
  ];
}

/** Symfony quotes the service at fault first, after one of these words. */
function idsIn(message: string, builder: Builder): string[] {
  const quoted = [
    ...message.matchAll(/\b(?:service|definition for|alias|argument \S+ of)\s+"([^"]+?)(?:::\w+\(\))?"/gi),
  ];
  return [...new Set(quoted.map(([, id = '']) => id))].filter((id) => builder.has(id));
}

function placeOfUse(builder: Builder, [id]: readonly string[], message: string): Source | undefined {
  if (id === undefined) return undefined;
  const definition = builder.definitions.get(id) ?? builder.findDefinition(id);
  const use = definition && dependenciesOf(definition).find((it) => it.id !== id && message.includes(`"${it.id}"`));
  return use?.source ?? definition?.source ?? builder.aliases.get(id)?.origin.source;
}

function outputOf({ printed, stderr }: KernelAnswer, { text }: LocalTexts): string {
  const endOf = (output: string): string =>
    text(stripVTControlCharacters(output)).trim().split('\n').slice(-SHOWN_LINES).join('\n').slice(-SHOWN_CHARACTERS);
  return Object.entries({ 'The end of what it printed': endOf(printed), 'The end of stderr': endOf(stderr) })
    .flatMap(([title, end]) => (end ? `${title}:\n${end}` : []))
    .join('\n');
}
