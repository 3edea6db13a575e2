import type { Expression } from '../syntax-tree.ts';
import { type Loc, need, QUOTED_TEXT, type Tokens } from './tokens.ts';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' };
/** A text, and what ends it: the closing quote, a brace, or a variable with a property. */
const PART = new RegExp(
  String.raw`(${QUOTED_TEXT})(?:(")|(\{)|\$([A-Za-z_]\w*)(?:->([A-Za-z_]\w*))?(?![\w[\x80-\uffff]|\?->|->[\w\x80-\uffff]))`,
  'y',
);

export function readString(tokens: Tokens): Expression {
  const loc = tokens.loc();
  const raw = tokens.next();
  const body = raw.slice(1, -1);
  if (!body.includes('\\')) return { kind: 'string', loc, value: body, raw };
  return { kind: 'string', loc, value: raw[0] === '"' ? unescaped(body) : body.replace(/\\([\\'])/g, '$1'), raw };
}

/** A string with variables in it, from its opening quote. */
export function readInterpolation(tokens: Tokens, readExpression: () => Expression): Expression {
  const loc = tokens.loc();
  const value: { kind: 'encapsedpart'; loc: Loc; expression: Expression }[] = [];
  for (let at = tokens.end; ; ) {
    PART.lastIndex = at;
    const match = PART.exec(tokens.code);
    need(match);
    const { 1: raw = '', 2: quote, 3: brace, 4: name = '', 5: property } = match;
    if (raw) {
      const start = tokens.loc(at);
      value.push({
        kind: 'encapsedpart',
        loc: start,
        expression: { kind: 'string', loc: start, value: unescaped(raw), raw },
      });
    }
    const start = tokens.loc(at + raw.length);
    at = PART.lastIndex;
    if (quote || brace) tokens.continueAt(at);
    if (quote) return { kind: 'encapsed', loc, type: 'string', value };
    let expression: Expression = { kind: 'variable', loc: start, name };
    if (brace) {
      expression = readExpression();
      need(tokens.at('}'));
      at = tokens.end;
    } else if (property) {
      const offset = { kind: 'identifier', loc: tokens.loc(at - property.length), name: property } as const;
      expression = { kind: 'propertylookup', loc: start, what: expression, offset };
    }
    value.push({ kind: 'encapsedpart', loc: start, expression });
  }
}

function unescaped(text: string): string {
  return text.replace(/\\(?:0(?!\d)|(.))/gs, (written, letter?: string) => {
    if (letter === undefined) return '\0';
    need(!/[\dxXu{]/.test(letter));
    return ESCAPES[letter] ?? ('\\$"'.includes(letter) ? letter : written);
  });
}
