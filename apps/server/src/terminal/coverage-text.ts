import { coverageOf, dumpCaveat, type Graph } from '@di-explorer/core/graph';
import { paint } from './style.ts';

/** What an answer rests on. A container that was read whole needs no word. */
export function coverageLines(graph: Graph): string[] {
  const { isWhole, basis, unread, step } = coverageOf(graph);
  if (isWhole) return dumpLines(graph);
  return [
    paint(basis, 'dim'),
    ...unread.map((sentence) => `  ${paint('-', 'yellow')} ${paint(sentence)}`),
    ...(step ? [`${paint(step.text)}${step.command ? ` ${paint(step.command, 'magenta')}` : ''}`] : []),
  ];
}

function dumpLines(graph: Graph): string[] {
  const caveat = dumpCaveat(graph);
  const command = graph.project.dump?.command;
  return caveat && command ? [paint(caveat, 'dim'), `${paint('To be sure:', 'dim')} ${paint(command, 'magenta')}`] : [];
}
