/** What follows a bracket, a comma or a key: a quoted text, a tag, a comment or a plain value, after spaces. */
const TOKEN =
  /\s*(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"|[!&][^\s,[\]{}]*|#.*|[,:[\]{}]|((?:[^,:[\]{}\s]|:(?![\s[{])|\s(?!#))+))/y;

export interface FlowLine {
  text: string;
  /** Closing brackets stood after the last one that was open. They are left out of the text. */
  hadStrayBrackets: boolean;
}

/**
 * Between brackets, Symfony ends a plain value only at a comma or at the closing bracket, so `{path: ^/[a-z]+}` is one
 * value. This quotes such values, and a lone '-', in one line, from a column on. `open` holds the brackets that are open, across lines.
 */
export function quoteFlowScalars(line: string, column: number, open: string[]): FlowLine {
  let text = line.slice(0, column);
  let at = column;
  do {
    TOKEN.lastIndex = at;
    const [token, plain] = TOKEN.exec(line) ?? [];
    if (token === undefined) break;
    const start = at + token.length - (plain?.length ?? 0);
    const end = plain === undefined ? start : endOfPlain(line, at + token.length, open.at(-1));
    const mark = token.trimStart();
    if (mark === '[' || mark === '{') open.push(mark);
    else if (mark === ']' || mark === '}') open.pop();
    text +=
      end > at + token.length || plain?.trim() === '-'
        ? `${line.slice(at, start)}'${line.slice(start, end).trimEnd().replaceAll("'", "''")}'`
        : token;
    at = end;
  } while (open.length > 0);
  const hadStrayBrackets = open.length === 0 && /^\s*[\]}][\s\]}]*$/.test(line.slice(at));
  return { text: hadStrayBrackets ? text : text + line.slice(at), hadStrayBrackets };
}

/** A plain value goes on through brackets of the other kind, where they are closed before it ends. */
function endOfPlain(line: string, end: number, inside: string | undefined): number {
  const rest =
    inside === '{' ? /(?:\[[^[\]{},]*\][^[\]{},]*)+(?=[,}]|$)/y : /(?:\{[^[\]{},]*\}[^[\]{},]*)+(?=[,\]]|$)/y;
  rest.lastIndex = end;
  return end + (rest.exec(line)?.[0].length ?? 0);
}
