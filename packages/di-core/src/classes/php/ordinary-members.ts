// Patterns for the members that most of a class is made of. Each matches only what is valid; all else takes the slow way.
import { MAX_MATCHED_LENGTH, ORDINARY_BLOCK } from './skip.ts';
import type { Tokens } from './tokens.ts';

const VISIBILITY = '(?:public|protected|private)';
const IDENTIFIER = String.raw`[A-Za-z_]\w*`;
const NAME = String.raw`\\?[A-Za-z_][\w\\]*`;
const TYPE = String.raw`(?:\?${NAME}|${NAME}(?:\|${NAME})*)`;
const NO_KEYWORD = String.raw`(?!(?:${VISIBILITY}|readonly|static|final|abstract|var|function|const)\b)`;
const VALUE = String.raw`(?:-?\d+|\[\]|'[^'\\\n]*'|${NO_KEYWORD}${NAME}(?:::\w+)?)`;
const VARIABLE = String.raw`(?:${NO_KEYWORD}${TYPE} )?\$${IDENTIFIER}(?: = ${VALUE})?`;
const SIGNATURE = String.raw`\(\s*(?:${VARIABLE}(?:,\s*|\s*(?=\)))){0,31}\)(?:: ${TYPE})?\s*`;

/** The heading of an ordinary method, up to its body. */
export const PLAIN_HEADING = new RegExp(
  String.raw`(${VISIBILITY}) (static )?function (?!__)(${IDENTIFIER})(${SIGNATURE})(?=\{)`,
  'y',
);

const MEMBER = [
  `(?:static )?function (?!__)${IDENTIFIER}${SIGNATURE}${ORDINARY_BLOCK.source}`,
  `const ${IDENTIFIER} = ${VALUE};`,
  `(?:static |readonly )?${VARIABLE};`,
].join('|');
/** A `@required` comment makes an ordinary method matter. */
const REQUIRED = /@[Rr][Ee][Qq][Uu][Ii][Rr][Ee][Dd]/;
const COMMENT = String.raw`\/\*[^*@]*(?:(?:\*(?!\/)|(?!${REQUIRED.source})@)[^*@]*)*\*\/`;
// With a minimum of one, the engine would compile this large pattern twice.
const ORDINARY_MEMBERS = new RegExp(String.raw`(?:\s*(?:${COMMENT}\s*)?${VISIBILITY} (?:${MEMBER})){0,200}`, 'ys');

/** Passes a row of ordinary methods, constants and properties in one match. Says whether there was any. */
export function skipOrdinaryMembers(tokens: Tokens): boolean {
  const { text, docComment } = tokens;
  if (text.length >= MAX_MATCHED_LENGTH || (docComment !== '' && REQUIRED.test(docComment))) return false;
  return tokens.skipMatch(ORDINARY_MEMBERS);
}
