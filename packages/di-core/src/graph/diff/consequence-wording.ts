import type { Consequence } from './types.ts';

const NAMED = 5;

/** One sentence. `quote` sets off whatever comes from the user's files. */
export function describeConsequence(consequence: Consequence, quote: (text: string) => string): string {
  const list = (names: string[]): string =>
    names.slice(0, NAMED).map(quote).join(', ') + (names.length > NAMED ? ` and ${names.length - NAMED} more` : '');
  switch (consequence.kind) {
    case 'dangling': {
      const { id, consumers } = consequence;
      return `${quote(id)} is gone, and ${list(consumers)} still ${consumers.length === 1 ? 'needs' : 'need'} it.`;
    }
    case 'runs-before':
    case 'runs-after': {
      const { kind, of, name, id, others } = consequence;
      const where = of === 'chain' ? `In the chain of ${quote(name)}` : `On ${quote(name)}`;
      return `${where}, ${quote(id)} now runs ${kind === 'runs-before' ? 'before' : 'after'} ${list(others)}.`;
    }
    case 'new-problem':
    case 'solved-problem': {
      const { severity, code, message, source } = consequence.problem;
      const place = source ? ` at ${quote(`${source.file}:${source.line}`)}` : '';
      const what =
        consequence.kind === 'new-problem' ? `New ${severity}` : `Only the earlier side has this ${severity}`;
      return `${what} (${quote(code)})${place}: ${quote(message)}`;
    }
  }
}

/** Whether it can stop the container from being built. */
export function isBreaking(consequence: Consequence): boolean {
  return (
    consequence.kind === 'dangling' || (consequence.kind === 'new-problem' && consequence.problem.severity === 'error')
  );
}
