import { type NameScope, qualify, resolveClassName } from '../../php/names.ts';
import { skipOrdinaryMembers } from './ordinary-members.ts';
import type { AttributeOutline, ClassOutline, ConstantOutline, MethodOutline } from './outline.ts';
import { scanMethod, scanPlainMethod } from './scan-method.ts';
import { type Modifiers, scanAttributes, scanModifiers, scanOptionalType } from './scan-signature.ts';
import type { Tokens } from './tokens.ts';

const REQUIRED_COMMENT = /(?:^\/\*\*|\n\s*\*)\s*@required(?:\s|\*\/$)/i;
/** Shopware announces other changes than removal with the same word, and then gives a 'reason:'. */
const DEPRECATED_COMMENT = /(?:^\/\*\*|\n\s*\*)\s*@deprecated\b(?![^@]*\breason:(?!remove|class-hierarchy-remove))/;

type Attributes = AttributeOutline[] | undefined;
/** What stands before a class's name. */
export type Opening = Pick<ClassOutline, 'kind' | 'abstract' | 'final' | 'readonly' | 'attributes' | 'conditional'>;

/** Reads from the name of a class, interface, trait or enum to its closing brace. */
export function scanClass(tokens: Tokens, names: NameScope, opening: Opening, abridge: boolean): ClassOutline {
  const { line, column } = tokens.place();
  const outline: ClassOutline = {
    name: qualify(names, tokens.take('word')),
    kind: opening.kind,
    abstract: opening.abstract,
    final: opening.final,
    deprecated: DEPRECATED_COMMENT.test(tokens.docComment) || undefined,
    readonly: opening.readonly,
    conditional: opening.conditional,
    attributes: opening.attributes,
    parent: undefined,
    line,
    column,
    names,
    interfaces: [],
    traits: [],
    constants: [],
    methods: [],
    properties: [],
    abridged: undefined,
  };
  if (outline.kind === 'enum' && tokens.accept(':')) tokens.take('word');
  if (outline.kind === 'class' && tokens.accept('extends'))
    outline.parent = resolveClassName(names, tokens.take('word'));
  if (tokens.accept(outline.kind === 'interface' ? 'extends' : 'implements'))
    outline.interfaces = scanNames(tokens, names);
  tokens.docComment = '';
  tokens.expect('{');
  const maySkip = abridge && outline.kind !== 'interface';
  while (!tokens.accept('}')) {
    if (maySkip && skipOrdinaryMembers(tokens)) outline.abridged = true;
    else scanMember(tokens, outline);
  }
  return outline;
}

/** Reads `A = 1, B = 2;`. */
export function scanConstants(tokens: Tokens): ConstantOutline[] {
  const constants: ConstantOutline[] = [];
  do {
    // The last word before '=' is the name; any before it are the type.
    let name = '';
    do {
      while (tokens.kind === 'symbol' && '?|&()'.includes(tokens.key)) tokens.next();
      name = tokens.take('word');
    } while (!tokens.accept('='));
    constants.push({ name, value: tokens.takeExpression() });
  } while (tokens.accept(','));
  tokens.expect(';');
  return constants;
}

function scanMember(tokens: Tokens, owner: ClassOutline): void {
  const comment = tokens.docComment;
  const plain = owner.kind === 'interface' ? undefined : scanPlainMethod(tokens);
  if (plain) addMethod(owner, plain, comment);
  else scanAnyMember(tokens, owner);
}

function addMethod(owner: ClassOutline, method: MethodOutline, docComment: string): void {
  if (docComment && REQUIRED_COMMENT.test(docComment)) method.requiredByComment = true;
  owner.methods.push(method);
}

function scanAnyMember(tokens: Tokens, owner: ClassOutline): void {
  const attributes = scanAttributes(tokens, owner.names);
  const modifiers = scanModifiers(tokens);
  const { docComment } = tokens;
  tokens.docComment = '';
  if (tokens.accept('function')) addMethod(owner, scanMethod(tokens, owner, modifiers, attributes), docComment);
  else if (tokens.accept('const')) owner.constants.push(...scanConstants(tokens));
  else if (modifiers.visibility) scanProperties(tokens, owner, modifiers, attributes);
  else if (tokens.accept('use')) scanTraitUse(tokens, owner);
  else if (tokens.accept('case')) {
    const name = tokens.take('word');
    owner.constants.push({ name, value: tokens.accept('=') ? tokens.takeExpression() : undefined, isCase: true });
    tokens.expect(';');
  } else tokens.unexpected('a member or "}"');
}

function scanProperties(tokens: Tokens, owner: ClassOutline, modifiers: Modifiers, attributes: Attributes): void {
  const type = scanOptionalType(tokens, owner);
  const { visibility = 'public' } = modifiers;
  do {
    const { line, column } = tokens.place();
    const name = tokens.take('variable');
    const value = tokens.accept('=') ? tokens.takeExpression() : undefined;
    owner.properties.push({
      name,
      line,
      column,
      attributes,
      visibility,
      static: modifiers.static,
      type,
      default: value,
    });
  } while (tokens.accept(','));
  if (tokens.at('{')) tokens.skipBlock();
  else tokens.expect(';');
}

function scanTraitUse(tokens: Tokens, owner: ClassOutline): void {
  owner.traits.push(...scanNames(tokens, owner.names));
  if (tokens.accept(';')) return;
  tokens.expect('{');
  while (!tokens.accept('}')) {
    const first = tokens.take('word');
    const trait = tokens.accept('::') ? resolveClassName(owner.names, first) : undefined;
    const method = trait ? tokens.take('word') : first;
    if (trait && tokens.accept('insteadof')) {
      scanNames(tokens, owner.names);
      owner.traitChoices = [...(owner.traitChoices ?? []), { trait, method }];
    } else {
      tokens.expect('as');
      const { visibility } = scanModifiers(tokens);
      const alias = tokens.at(';') ? undefined : tokens.take('word');
      owner.traitAliases = [...(owner.traitAliases ?? []), { trait, method, alias, visibility }];
    }
    tokens.expect(';');
  }
}

function scanNames(tokens: Tokens, names: NameScope): string[] {
  const found: string[] = [];
  do found.push(resolveClassName(names, tokens.take('word')));
  while (tokens.accept(','));
  return found;
}
