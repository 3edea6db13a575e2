import { coverageOf, type Graph } from '@di-explorer/core/graph';
import { paint } from './style.ts';

/** What an answer rests on. A container that was read whole needs no word. */
export function coverageLines(graph: Graph): string[] {
  const { isWhole, basis, unread, step } = coverageOf(graph);
  if (isWhole) return [];
  return [
    paint(basis, 'dim'),
    ...unread.map((sentence) => `  ${paint('-', 'yellow')} ${paint(sentence)}`),
    ...(step ? [`${paint(step.text)}${step.command ? ` ${paint(step.command, 'magenta')}` : ''}`] : []),
  ];
}
