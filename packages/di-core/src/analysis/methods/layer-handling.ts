import { resolve } from 'node:path';
import type { ClassIndex } from '../../classes/class-index.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { GraphIndex } from '../../graph/graph-index.ts';
import type { GraphNode, Handling, Item } from '../../graph/types.ts';
import type { Source } from '../../model/origin.ts';
import { CallFollower, type FoundBody, type LayerClass } from './follow-call.ts';
import type { Trace } from './paths.ts';
import { phpBodies } from './php-bodies.ts';
import { typescriptBodies } from './typescript-bodies.ts';

export interface Sources {
  classes: ClassIndex;
  files: ProjectFiles;
}

/** Tells what one decorator does with each method of the service inside it. */
export class Decorator {
  /** The types that it takes its inner service as. */
  readonly innerTypes: string[] = [];
  readonly #sources: Sources;
  readonly #layer: LayerClass;
  /** Its inner service reaches code that is not followed, which any of its methods may then use. */
  #handsOver = false;

  constructor(sources: Sources, index: GraphIndex, node: GraphNode, innerId: string) {
    const name = node.class ?? '';
    this.#sources = sources;
    this.#layer = { name, holders: new Set(), bodyOf: (className, method) => this.#bodyOf(className, method) };

    const isInner = ({ value }: Item): boolean =>
      typeof value === 'object' &&
      value?.kind === 'reference' &&
      (value.as ?? 'lazy') === 'lazy' &&
      index.resolve(value.id) === innerId;
    const calls = [
      { method: '__construct', arguments: node.factory ? [] : (node.arguments ?? []) },
      ...(node.calls ?? []),
    ];
    const given = calls.flatMap(({ method, arguments: items }) =>
      items.filter(isInner).map((item) => ({ method, item })),
    );
    for (const { method, item } of given) this.#receive(method, item);
    const properties = (node.properties ?? []).filter(isInner);
    for (const { key } of properties) this.#layer.holders.add(String(key));
    // It comes through a factory, a collection, a closure or another service.
    const isReached = index.usersOf(innerId).length > 0;
    if (given.length + properties.length === 0 && (isReached || node.factory)) this.#handsOver = true;
  }

  handlingOf(method: string): Handling {
    const { classes } = this.#sources;
    const { name } = this.#layer;
    const declared = classes.method(name, method);
    const own = declared?.abstract ? undefined : declared;
    const magic = own ? undefined : classes.method(name, '__call');
    const found = magic ?? own;
    if (!found) return classes.hasAllMembers(name) ? { does: 'absent' } : { does: 'unknown', reason: 'not-read' };
    const body = this.#bodyOf(name, found.name);
    if (!body) return { does: 'unknown', reason: 'not-read', source: found.source };
    const trace = new CallFollower(this.#layer, method).follow(body, magic && ['name', 'arguments']);
    return handlingIn({ ...trace, handsOver: trace.handsOver || this.#handsOver }, found.source);
  }

  #receive(method: string, { key, name }: Item): void {
    const parameters = this.#sources.classes.method(this.#layer.name, method)?.parameters ?? [];
    const position = typeof key === 'number' ? key : parameters.findIndex((it) => it.name === (name ?? key.slice(1)));
    const type = parameters[position]?.type;
    for (const part of type && 'types' in type ? type.types : [type]) {
      if (part?.kind === 'class') this.innerTypes.push(part.name);
    }
    const body = this.#bodyOf(this.#layer.name, method);
    const given = body?.parameters.map((_, at) => (at === position ? 'inner' : 'other'));
    const trace = body && new CallFollower(this.#layer, '').follow(body, given);
    if (!trace || trace.handsOver) this.#handsOver = true;
  }

  #bodyOf(className: string, name: string): FoundBody | undefined {
    const { classes, files } = this.#sources;
    // A private name of JavaScript is no member that the class index lists.
    const method = name.startsWith('#') ? undefined : classes.method(className, name);
    const file = name.startsWith('#') ? classes.find(className)?.source?.file : method?.source.file;
    if (!file) return undefined;
    const bodies =
      files.facts(resolve(files.root, file), /\.[cm]?[jt]sx?$/i.test(file) ? typescriptBodies : phpBodies) ?? [];
    const named = bodies.filter((body) => body.name.toLowerCase() === name.toLowerCase());
    // A trait's method may have been renamed, and a file may hold several classes.
    const body =
      [...named, ...bodies].find(({ line }) => line === method?.source.line) ?? (method ? undefined : named[0]);
    const owner = classes.find(method?.owner ?? className);
    return body && { ...body, file, parent: (owner?.kind === 'trait' ? classes.find(className) : owner)?.parent };
  }
}

function handlingIn(trace: Trace, source: Source): Handling {
  const calling = trace.paths.filter(({ calls }) => calls);
  const others = trace.paths.filter(({ calls }) => !calls);
  const some = (fact: 'before' | 'after' | 'changesArguments'): true | undefined =>
    calling.some((path) => path[fact]) || undefined;
  const more = { before: some('before'), after: some('after'), changesArguments: some('changesArguments') };
  if (calling.length > 0 && others.length === 0) {
    return { does: Object.values(more).some(Boolean) ? 'wraps' : 'passes', ...more, source };
  }
  if (calling.length > 0) {
    const condition = calling.every(({ inClosure }) => inClosure)
      ? 'closure'
      : others.every(({ throws }) => throws)
        ? 'throws'
        : undefined;
    return {
      does: 'conditional',
      condition,
      after: condition === 'throws' ? more.after : undefined,
      source: trace.decidedAt ?? source,
    };
  }
  if (trace.returnsInner) return { does: 'exposes', source };
  if (trace.handsOver) return { does: 'unknown', reason: 'handed-elsewhere', source };
  if (trace.isPartlyUnread) return { does: 'unknown', reason: 'not-read', source };
  return { does: 'never', instead: trace.otherCalls.size > 0 ? [...trace.otherCalls] : undefined, source };
}
