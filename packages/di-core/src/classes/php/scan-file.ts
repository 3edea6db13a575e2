import { detach } from '../../model/intern.ts';
import { addImport, createScope, type ImportKind, type NameScope, qualify } from '../../php/names.ts';
import { PhpSyntaxError } from '../../php/parse.ts';
import type { ClassHeading, FileOutline } from './outline.ts';
import { type Opening, scanClass, scanConstants } from './scan-class.ts';
import { scanAttributes, scanModifiers } from './scan-signature.ts';
import { Tokens } from './tokens.ts';

/** How nearly every file goes on after its opening tag and its comments. */
const USUAL_START =
  /(?:declare\(strict_types=1\);\s*(?:\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/\s*)?)?namespace ([A-Za-z_][\w\\]*);/y;
const PLAIN_IMPORTS = /(?:\r?\n?use [A-Z]\w*(?:\\\w+)+;){1,500}/y;

/**
 * Reads a file's declarations and skips the bodies, which is many times faster than a full parse.
 * With `abridge`, ordinary members are skipped too. Throws a `PhpSyntaxError`.
 */
export function scanFile(text: string, { abridge = false } = {}): FileOutline {
  return withinStack(() => new FileScanner(text, abridge).scan());
}

/** The first class that a file declares, without a look at what follows its name. Throws a `PhpSyntaxError`. */
export function scanFirstHeading(text: string): ClassHeading | undefined {
  return withinStack(() => new FileScanner(text, false).firstHeading());
}

function withinStack<T>(scan: () => T): T {
  try {
    return scan();
  } catch (error) {
    throw error instanceof RangeError ? new PhpSyntaxError('the code is nested too deeply', 1, 1) : error;
  }
}

class FileScanner {
  readonly #tokens: Tokens;
  readonly #abridge: boolean;
  readonly #outline: FileOutline = { classes: [], constants: [] };
  #names = createScope();
  /** The open blocks of `namespace`, `if` and the like. They are entered, since they may declare classes. */
  #depth = 0;
  /** The depth of the statements that run in any case. */
  #topDepth = 0;

  constructor(text: string, abridge: boolean) {
    this.#tokens = new Tokens(text);
    this.#abridge = abridge;
    const start = this.#tokens.match(USUAL_START);
    if (start) {
      this.#names = createScope(start[1]);
      this.#tokens.skipTo(USUAL_START.lastIndex);
    }
  }

  scan(): FileOutline {
    for (let opening = this.#toNextClass(); opening; opening = this.#toNextClass()) {
      this.#outline.classes.push(scanClass(this.#tokens, this.#names, opening, this.#abridge));
    }
    return this.#outline;
  }

  firstHeading(): ClassHeading | undefined {
    if (!this.#toNextClass()) return undefined;
    const { line, column } = this.#tokens.place();
    return { name: qualify(this.#names, this.#tokens.take('word')), line, column };
  }

  /** Stops at the name of the next class, and gives what stands before that. */
  #toNextClass(): Opening | undefined {
    const tokens = this.#tokens;
    while (tokens.kind !== 'end') {
      if (tokens.at('__halt_compiler')) return undefined;
      const opening = this.#scanStatement();
      if (opening) return opening;
    }
    if (this.#depth > 0) tokens.unexpected('"}"');
    return undefined;
  }

  #scanStatement(): Opening | undefined {
    const tokens = this.#tokens;
    if (tokens.at('use') && scanPlainImports(tokens, this.#names)) return undefined;
    const attributes = scanAttributes(tokens, this.#names);
    const { abstract, final, readonly } = scanModifiers(tokens);
    const { key } = tokens;
    if (key === 'class' || key === 'interface' || key === 'trait' || key === 'enum') {
      tokens.next();
      const conditional = this.#depth > this.#topDepth || undefined;
      if (key !== 'enum' || tokens.kind === 'word')
        return { kind: key, abstract, final, readonly, attributes, conditional };
    } else if (tokens.accept('namespace')) {
      this.#names = createScope(tokens.at('{') ? '' : tokens.take('word'));
      if (tokens.at('{')) this.#topDepth = 1;
      else tokens.expect(';');
    } else if (tokens.accept('use')) scanImports(tokens, this.#names);
    else if (tokens.accept('const')) {
      for (const { name, value } of scanConstants(tokens)) {
        this.#outline.constants.push({ name: qualify(this.#names, name), value, names: this.#names });
      }
    } else if (key === 'define' || key === '\\define') this.#scanDefine();
    else this.#skipStatement();
    return undefined;
  }

  #scanDefine(): void {
    const tokens = this.#tokens;
    tokens.next();
    const name = tokens.accept('(') && /^(['"])([\w\\]+)\1$/.exec(tokens.takeExpression().text)?.[2];
    if (name && tokens.accept(',')) {
      const value = tokens.takeExpression();
      this.#outline.constants.push({ name: name.replaceAll('\\\\', '\\'), value, names: this.#names });
    }
    this.#skipStatement();
  }

  /** Stops after the statement, or inside the block that it opens. */
  #skipStatement(): void {
    const tokens = this.#tokens;
    let opensBody = false;
    for (let previous = ''; tokens.kind !== 'end'; ) {
      const { key } = tokens;
      if (key === '{' && opensBody) {
        tokens.skipBlock();
        return;
      }
      if (key === '{') this.#depth++;
      else if (key === '}' && --this.#depth < 0) tokens.unexpected();
      else if (key === '<' && previous === '<' && tokens.text.startsWith('<<<<<', tokens.start)) {
        tokens.fail('a merge-conflict marker');
      } else if (key === 'class_alias' || key === '\\class_alias') this.#outline.makesAliases = true;
      else if ((key === 'function' || key === 'class') && previous !== '::' && previous !== '->') {
        if (key === 'class' && !/^(?:new|readonly|\]|[(,])$/.test(previous)) tokens.unexpected('";"');
        opensBody = true;
      }
      tokens.next();
      if (key === ';' || key === '{' || key === '}' || (key === ':' && previous === ')' && !opensBody)) return;
      previous = key;
    }
  }
}

/** Takes a row of imports of one class each, without going token by token. Says whether there was any. */
function scanPlainImports(tokens: Tokens, names: NameScope): boolean {
  const { start } = tokens;
  if (!tokens.skipMatch(PLAIN_IMPORTS)) return false;
  names.plainImports += detach(tokens.text.slice(start, tokens.previousEnd));
  return true;
}

export function scanImports(tokens: Tokens, names: NameScope): void {
  const kind = scanImportKind(tokens) ?? 'class';
  const scanOne = (kindOfOne: ImportKind, name: string): void =>
    addImport(names, kindOfOne, name, tokens.accept('as') ? tokens.take('word') : undefined);
  do {
    const name = tokens.take('word');
    if (!tokens.accept('{')) scanOne(kind, name);
    else {
      do scanOne(scanImportKind(tokens) ?? kind, name + tokens.take('word'));
      while (tokens.accept(',') && !tokens.at('}'));
      tokens.expect('}');
    }
  } while (tokens.accept(','));
  tokens.expect(';');
}

function scanImportKind(tokens: Tokens): ImportKind | undefined {
  if (tokens.accept('function')) return 'function';
  return tokens.accept('const') ? 'const' : undefined;
}
