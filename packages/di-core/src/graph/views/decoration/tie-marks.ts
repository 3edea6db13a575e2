import type { ExplainedChain } from '../../explain/chain.ts';

/** A layer's share of the bracket around a tie. One that merely stands between two tied layers has no label. */
export interface TieMark {
  part: 'start' | 'middle' | 'end';
  label?: string;
}

/** By position. */
export function tieMarks({ ties }: ExplainedChain): Map<number, TieMark> {
  const marks = new Map<number, TieMark>();
  for (const { layers, isConstrained } of ties) {
    const [start, end] = [layers[0]?.position ?? 0, layers.at(-1)?.position ?? 0];
    // A tie inside another one's bracket is left to the reasons under the stack.
    if (marks.has(start)) continue;
    for (let position = start; position <= end; position++) marks.set(position, { part: 'middle' });
    for (const { position } of layers) marks.set(position, { part: 'middle', label: 'tie' });
    marks.set(start, { part: 'start', label: isConstrained ? 'tie: see constraints' : 'tie: declared last' });
    marks.set(end, { part: 'end', label: isConstrained ? 'tie' : 'tie: declared first' });
  }
  return marks;
}
