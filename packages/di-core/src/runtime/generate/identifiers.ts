import { isIdentifier } from './syntax.ts';

const KEYWORDS =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends ' +
  'false finally for function if implements import in instanceof interface let new null package private protected ' +
  'public return static super switch this throw true try typeof undefined var void while with yield async type';
/** What the module itself declares, imports from the runtime, or uses of the globals. */
const OWN =
  'runtime options parameters instance scope withinScope createContainer AppContainer Runtime ContainerOptions Provider AsyncProvider ' +
  'Untyped ServiceIterator ServiceLocator existing once lazyProxy lazyFunction methodOf operators globalThis Object ' +
  'ReturnType Infinity NaN require exports module';

/** Hands out names that are unique in one module. */
export class Identifiers {
  readonly #counts = new Map<string, number>(`${KEYWORDS} ${OWN}`.split(' ').map((name) => [name, 1]));

  claim(wanted: string): string {
    const stem = isIdentifier(wanted) ? wanted : `_${wanted}`;
    let name = stem;
    for (let count = this.#counts.get(stem) ?? 1; this.#counts.has(name); this.#counts.set(stem, count)) {
      name = `${stem}${/\d$/.test(stem) ? '_' : ''}${++count}`;
    }
    this.#counts.set(name, 1);
    return name;
  }
}

/** 'mailer.retry' gives mailerRetry, and './src/smtp.ts#SmtpTransport' gives smtpTransport. */
export function camelCase(id: string): string {
  const words =
    id
      .replace(/^.*#/, '')
      .match(/[\p{L}\p{Nd}]+/gu)
      ?.filter((word) => isIdentifier(`_${word}`)) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (start) => start.toLowerCase()) || 'service';
}
