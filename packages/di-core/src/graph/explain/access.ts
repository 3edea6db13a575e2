import { isCollectedByFramework, mayCollect } from '../../model/collected-tags.ts';
import type { GraphIndex } from '../graph-index.ts';
import { isInnerId } from '../query/inner-ids.ts';
import { neededBy } from '../query/needed.ts';
import { hasDump } from '../query/unknowns.ts';
import { visibilityOf } from '../query/visibility.ts';
import type { Diagnostic, GraphNode } from '../types.ts';
import { aliasesOf, deprecationOf, usesOf } from './aliases.ts';
import { mention, shortClassName } from './names.ts';
import { describeOrigin } from './origin.ts';
import { at, code, listed, type Phrase, say, service } from './phrase.ts';
import { homeFile } from './snippet-home.ts';
import { yamlString } from './snippet-writers.ts';

const STOPS_A_BUILD = /^(?:missing-|circular-|abstract-|autowire-|invalid-(?:argument|definition))/;

/** Whether `get()` on the compiled container would return something for an id. */
export interface Access {
  works: 'yes' | 'no' | 'unknown';
  status:
    | 'public'
    | 'synthetic'
    | 'private'
    | 'inlined'
    | 'removed'
    | 'abstract'
    | 'broken'
    | 'in doubt'
    | 'missing'
    | 'external';
  reason: Phrase;
  /** What the compiler does with a private service, and what keeps it alive. */
  fate?: Phrase;
  advice?: Phrase;
  /** The shortest line of users from a public id, or else from a collected service, down to this service. */
  keptAliveBy?: string[];
}

export function explainAccess(index: GraphIndex, id: string): Access {
  const node = index.nodes.get(id);
  if (!node || node.kind === 'missing') {
    const advice = say`Check the spelling, or declare it.`;
    return { works: 'no', status: 'missing', reason: say`No service or alias has this id.`, advice };
  }
  if (index.resolve(id) === 'service_container' && node.public) {
    return { works: 'yes', status: 'public', reason: say`It is the container itself.` };
  }
  if (visibilityOf(node) === undefined) {
    return {
      works: 'unknown',
      status: 'external',
      reason: say`It is defined outside this input, so its visibility is unknown.`,
      advice: say`Open the whole app with its debug dump to see it.`,
    };
  }
  if (node.abstract) {
    return {
      works: 'no',
      status: 'abstract',
      reason: say`It is abstract: a template for other definitions, which is never built and is removed from the container.`,
      advice: say`Use one of its children, or declare one with ${code(`parent: ${node.declaredId ?? id}`)}.`,
    };
  }
  return node.public ? publicAccess(index, node) : privateAccess(index, node);
}

function publicAccess(index: GraphIndex, node: GraphNode): Access {
  const endId = index.resolve(node.id);
  const end = index.nodes.get(endId);
  if (!end || end.kind === 'alias' || end.kind === 'missing' || end.abstract) {
    const fault = end?.kind === 'alias' ? 'leads round in a circle' : end?.abstract ? 'is abstract' : 'does not exist';
    const reason = say`It is a public alias, but ${service(endId)} ${fault}.`;
    return { works: 'no', status: 'broken', reason, advice: say`Point the alias at a concrete service.` };
  }
  if (end.synthetic) {
    return {
      works: 'yes',
      status: 'synthetic',
      reason: say`It is public and synthetic: the container does not build it, so it must be ${code('set()')} first.`,
    };
  }
  const why = say`It is public${visibilityOrigin(index, node)}.`;
  const fault = findFault(index, endId);
  if (fault) {
    const isCertain = fault.problem.severity === 'error';
    const subject = fault.id === node.id ? say`it` : [mention(index, fault.id)];
    return {
      works: isCertain ? 'no' : 'unknown',
      status: isCertain ? 'broken' : 'in doubt',
      reason: say`${why} But ${subject} ${isCertain ? 'cannot be built' : 'has a problem'}${at(fault.problem.source)}.`,
    };
  }
  const conditional = node.conditional ?? end.conditional;
  if (conditional) {
    const subject = node.conditional ? say`it` : [mention(index, endId)];
    const reason = say`${why} But ${subject} exists only under a condition${at(conditional.source)}.`;
    return { works: 'unknown', status: 'in doubt', reason };
  }
  if (end === node) return { works: 'yes', status: 'public', reason: why };
  const privateEnd = end.kind === 'service' && !end.public ? ', though that id itself is private' : '';
  return { works: 'yes', status: 'public', reason: say`${why} It returns ${mention(index, endId)}${privateEnd}.` };
}

/** The worst problem of a service, or of one that must be built with it. */
function findFault(index: GraphIndex, start: string): { id: string; problem: Diagnostic } | undefined {
  if (index.graph.diagnostics.length === 0) return undefined;
  const faults = neededBy(index, start).flatMap((id) =>
    index
      .problemsOf(id)
      .filter(
        ({ severity, code, ids }) =>
          severity !== 'info' && STOPS_A_BUILD.test(code) && (ids?.[0] === id || code === 'circular-reference'),
      )
      .map((problem) => ({ id, problem })),
  );
  return faults.find(({ problem }) => problem.severity === 'error') ?? faults[0];
}

function privateAccess(index: GraphIndex, node: GraphNode): Access {
  const reason = say`It is private${visibilityOrigin(index, node)}, so it can be injected but not fetched.`;
  const end = index.nodes.get(index.resolve(node.id)) ?? node;
  const doors = [end, ...aliasesOf(index, end.id)]
    .filter((name) => name.public && !isDeprecatedOnTheWay(index, name.id, end.id))
    .map((name) => service(name.id));
  const advice =
    doors.length > 0
      ? say`Fetch it as ${listed(doors)}, which ${doors.length === 1 ? 'is' : 'are'} public, or inject it.`
      : say`Inject it where it is needed. To fetch it, ${howToPublish(index, node, end)}`;
  const access: Access = { works: 'no', status: 'private', reason, advice };
  if (node.kind === 'alias') {
    return {
      ...access,
      fate: say`The compiler points its users straight at ${mention(index, end.id)} and drops the name.`,
    };
  }
  if (node.unused) {
    const users = [...new Set(usesOf(index, node.id).map((edge) => edge.from))].map((user) => mention(index, user));
    const why = users.length === 0 ? say`Nothing uses it` : say`Only unused services use it (${listed(users)})`;
    return {
      ...access,
      status: 'removed',
      fate: say`${why}, so the compiler removes it, even from the test container.`,
    };
  }
  const keptAliveBy = lifeline(index, node.id);
  if (node.inlinedInto?.length) {
    const hosts = listed(node.inlinedInto.map((host) => mention(index, host)));
    return {
      ...access,
      status: 'inlined',
      keptAliveBy,
      fate: say`It is inlined: built inside ${hosts}, with no id of its own.`,
    };
  }
  return { ...access, keptAliveBy, fate: describeLifeline(index, keptAliveBy) };
}

function isDeprecatedOnTheWay(index: GraphIndex, id: string, end: string): boolean {
  return index.aliasPath(id).some((hop) => hop !== end && deprecationOf(index.nodes.get(hop)));
}

/** To name a vendor's id in one's own config replaces its whole definition, so that takes an alias. */
function howToPublish(index: GraphIndex, node: GraphNode, end: GraphNode): Phrase {
  const target = deprecationOf(node) ? end.id : node.id;
  const file = homeFile(index, /\.ya?ml$/i);
  const name = `public.${shortClassName(node.declaredId ?? target)
    .replace(/^\.|\W*\$/g, '')
    .replace(/[^\w.]/g, '_')}`;
  const entry = code(`${yamlString(name)}: { alias: ${yamlString(target)}, public: true }`);
  const alias = say`add a public alias under ${code('services')}${file ? say` in ${code(file)}` : ''}: ${entry}`;
  // A decorated id keeps the visibility of what was declared under it, whatever its decorators say.
  const { provider, source, discovered, origins } = index.declaredAs(node.id) ?? node;
  const isEditable = provider === 'app' && source && !discovered && origins?.target?.kind !== 'resource';
  return isEditable && node.declaredId === undefined && !isInnerId(index, node.id)
    ? say`set ${code('public: true')} where it is declared${at(source)}, or ${alias}`
    : alias;
}

function visibilityOrigin(index: GraphIndex, node: GraphNode): Phrase {
  const origin = node.origins?.public;
  if (!node.public && node.declaredId !== undefined) return say`, as decoration makes every service that it wraps`;
  if (index.chain(node.id)) return say`, as it was before it was decorated`;
  if (!origin) return say` by default`;
  if (origin.kind === 'declared') return say`, as declared${at(origin.source)}`;
  return origin.kind === 'dump'
    ? say` in ${origin.via === 'kernel' ? 'the kernel’s container' : 'the dump'}`
    : say`, ${describeOrigin(origin)}${at(origin.source)}`;
}

function describeLifeline(index: GraphIndex, line: readonly string[] | undefined): Phrase {
  const [root, user] = [line?.[0], line?.at(-2)];
  const tag = collectingTag(index, root);
  if (root !== undefined && tag !== undefined && !index.nodes.get(root)?.public) {
    const collects = say`${isCollectedByFramework(tag) ? 'the framework collects' : 'a compiler pass may collect'} by its tag ${code(tag)}`;
    return user === undefined
      ? say`It is a service that ${collects}, which keeps it alive.`
      : say`It is needed by ${mention(index, root)}, which ${collects}.`;
  }
  if (root === undefined || user === undefined) {
    return say`No public service in this input reaches it. Unless a bundle or a compiler pass uses it, the compiler removes it.`;
  }
  if (index.resolve(root) === line?.at(-1)) return say`The public alias ${service(root)} keeps it alive.`;
  if (root === user) return say`The public service ${mention(index, root)} uses it, which keeps it alive.`;
  return say`It stays alive because ${mention(index, user)} uses it, which the public ${mention(index, root)} needs.`;
}

/** In a container that Symfony has compiled, a pass has already used what it collects. */
function collectingTag(index: GraphIndex, id: string | undefined): string | undefined {
  const names = hasDump(index.graph) ? [] : (index.nodes.get(id ?? '')?.tags?.map(({ name }) => name) ?? []);
  return names.find(isCollectedByFramework) ?? (index.graph.project.strict ? undefined : names.find(mayCollect));
}

function lifeline(index: GraphIndex, id: string): string[] | undefined {
  const isPublic = (other: string): boolean => index.nodes.get(other)?.public === true;
  return lineTo(index, id, isPublic) ?? lineTo(index, id, (other) => collectingTag(index, other) !== undefined);
}

/** Walks from the service to its users, breadth first, until one is a root. */
function lineTo(index: GraphIndex, id: string, isRoot: (id: string) => boolean): string[] | undefined {
  const towardService = new Map<string, string | undefined>([[id, undefined]]);
  for (const current of towardService.keys()) {
    if (isRoot(current)) {
      const line = [];
      for (let step: string | undefined = current; step !== undefined; step = towardService.get(step)) line.push(step);
      return line.filter((step, place) => place === 0 || index.nodes.get(step)?.kind !== 'alias');
    }
    for (const { from, kind } of index.edgesTo(current)) {
      const holds = kind !== 'parent' && kind !== 'decorates' && !index.nodes.get(from)?.abstract;
      if (holds && !towardService.has(from)) towardService.set(from, current);
    }
  }
  return undefined;
}
