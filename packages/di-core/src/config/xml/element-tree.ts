import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { LimitExceeded } from '../syntax.ts';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** Those without a namespace, in the order written. */
  attributes: Map<string, string>;
  children: XmlElement[];
  /** Its own text and CDATA, not its children's. */
  text: string;
  source: Source;
}

/** By prefix, with '' for the default. */
type Namespaces = ReadonlyMap<string, string>;
const NO_NAMESPACES: Namespaces = new Map([['', '']]);

/** Puts elements together from a parser's events. It resolves namespaces, which doubles the library's time. */
export class ElementTree {
  root: XmlElement | undefined;
  readonly open: XmlElement[] = [];
  readonly #scopes: Namespaces[] = [];
  readonly #take: ((element: XmlElement) => void) | undefined;

  /** With `take`, each complete grandchild of the root is handed over and not kept. */
  constructor(take?: (element: XmlElement) => void) {
    this.#take = take;
  }

  /** Takes over `attributes`, which are as written. Says whether the name's prefix is declared. */
  openElement(written: string, attributes: Map<string, string>, source: Source): boolean {
    if (this.open.length > LIMITS.nesting) {
      throw new LimitExceeded(source, `The file nests more than ${LIMITS.nesting} levels deep.`);
    }
    let scope = this.#scopes.at(-1) ?? NO_NAMESPACES;
    for (const key of attributes.keys()) {
      if (key !== 'xmlns' && !key.includes(':')) continue;
      if (key.startsWith('xmlns')) scope = new Map(scope).set(key.slice('xmlns:'.length), attributes.get(key) ?? '');
      attributes.delete(key);
    }
    const colon = written.indexOf(':');
    const namespace = scope.get(colon < 0 ? '' : written.slice(0, colon));
    const name = written.slice(colon + 1);
    const element: XmlElement = { name, namespace: namespace ?? '', attributes, children: [], text: '', source };
    (this.open.at(-1) ?? this.root)?.children.push(element);
    this.root ??= element;
    this.open.push(element);
    this.#scopes.push(scope);
    return namespace !== undefined;
  }

  addText(text: string): void {
    const element = this.open.at(-1);
    if (element) element.text += text;
  }

  closeElement(): void {
    this.open.pop();
    this.#scopes.pop();
    const element = this.#take && this.open.length === 2 ? this.open[1]?.children.pop() : undefined;
    if (element) this.#take?.(element);
  }
}
