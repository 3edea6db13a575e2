import { detach } from '../../model/intern.ts';
import type { TypeInfo, Visibility } from '../class-info.ts';
import { PLAIN_HEADING } from './ordinary-members.ts';
import type { AttributeOutline, ClassOutline, MethodOutline, Signature } from './outline.ts';
import { type Modifiers, scanParameters, scanType } from './scan-signature.ts';
import { Tokens } from './tokens.ts';

/** Takes an ordinary method in one step. Few are ever called by a container, so its signature is left for later. */
export function scanPlainMethod(tokens: Tokens): MethodOutline | undefined {
  const heading = tokens.match(PLAIN_HEADING);
  if (!heading) return undefined;
  const name = detach(heading[3] as string);
  const bodyStart = tokens.start + heading[0].length;
  const start = bodyStart - (heading[4] as string).length - name.length;
  const { line, column } = tokens.place(start);
  tokens.skipBlockAt(bodyStart);
  return {
    name,
    line,
    column,
    attributes: undefined,
    visibility: heading[1] as Visibility,
    static: heading[2] ? true : undefined,
    abstract: undefined,
    final: undefined,
    signature: undefined,
    requiredByComment: undefined,
    span: [start, tokens.previousEnd],
  };
}

/** Reads from after the word `function`. */
export function scanMethod(
  tokens: Tokens,
  owner: ClassOutline,
  modifiers: Modifiers,
  attributes: AttributeOutline[] | undefined,
): MethodOutline {
  tokens.accept('&');
  const { start, key } = tokens;
  const { line, column } = tokens.place();
  const name = tokens.take('word');
  const signature = scanSignature(tokens, owner);
  const abstract = modifiers.abstract || owner.kind === 'interface' || undefined;
  tokens.docComment = '';
  if (abstract) tokens.expect(';');
  else tokens.skipBlock();
  return {
    name: key === '__construct' ? key : name,
    line,
    column,
    attributes,
    visibility: modifiers.visibility ?? 'public',
    static: modifiers.static,
    abstract,
    final: modifiers.final,
    signature,
    requiredByComment: undefined,
    span: abstract ? undefined : [start, tokens.previousEnd],
  };
}

/** `code` starts at the method's name. */
export function signatureOf({ line, column }: MethodOutline, owner: ClassOutline, code: string): Signature {
  const tokens = new Tokens(code, { line, column });
  tokens.next();
  return scanSignature(tokens, owner);
}

function scanSignature(tokens: Tokens, owner: ClassOutline): Signature {
  const parameters = scanParameters(tokens, owner);
  const returnType: TypeInfo | undefined = tokens.accept(':') ? scanType(tokens, owner) : undefined;
  return { parameters, returnType };
}
