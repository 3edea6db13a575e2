// All that may leave the machine. Use `keep` only for names, flags and priorities; `docs/sharing.md` has the list.
import type {
  Call,
  Callable,
  Chain,
  Decoration,
  Edge,
  Graph,
  GraphNode,
  Layer,
  Parameter,
  Project,
  ReplacedDefinition,
} from '../types.ts';
import { code } from './allow-code.ts';
import { diagnosticRule } from './allow-diagnostics.ts';
import { event, unknownListener } from './allow-events.ts';
import { buildStep, historyRule, kernelState } from './allow-history.ts';
import { tag } from './allow-tags.ts';
import { origin, source, type ValueRules, valueRules } from './allow-values.ts';
import { withoutFalseIds } from './false-ids.ts';
import { type IsParameter, maskFile, maskParameterName, maskSentence, WITHHELD } from './mask.ts';
import { allow, drop, each, keep, type Policy } from './policy.ts';

const withhold = (): string => WITHHELD;

const project = allow<Project>({
  name: keep,
  kind: keep,
  platform: keep,
  assumedOrder: each(each(maskFile)),
  environment: keep,
  strict: keep,
  symfonyVersion: keep,
  otherLock: keep,
  sources: each(allow({ kind: keep, files: keep })),
  dump: allow({ status: keep, file: maskFile, command: keep }),
  kernel: kernelState,
});

const deprecated = allow<NonNullable<GraphNode['deprecated']>>({ package: drop, version: drop, message: withhold });
const callable = allow<Callable>({ service: keep, class: keep, method: keep, expression: withhold });
const decorates = allow<Decoration>({
  id: keep,
  priority: keep,
  innerId: keep,
  onInvalid: keep,
  order: keep,
  stack: keep,
  within: keep,
  around: keep,
  floating: keep,
  knownAs: keep,
  origin,
});
const edge = allow<Edge>({ from: keep, to: keep, kind: keep, via: keep, tag: keep, lazy: keep, optional: keep });
const layer = allow<Layer>({ service: keep, priority: keep });
const chain = allow<Chain>({ id: keep, layers: each(layer), alternativeIds: keep });

function nodeRule({ item }: ValueRules): (node: GraphNode) => GraphNode {
  const declaration: Policy<ReplacedDefinition> = {
    class: keep,
    public: keep,
    abstract: keep,
    lazy: keep,
    synthetic: keep,
    shared: keep,
    autowire: keep,
    autoconfigure: keep,
    deprecated,
    parent: keep,
    target: keep,
    decorates,
    factory: callable,
    configurator: callable,
    scope: keep,
    disposer: keep,
    tags: each(tag),
    arguments: each(item),
    properties: each(item),
    getters: each(item),
    calls: each(allow<Call>({ method: keep, arguments: each(item), returnsClone: keep, origin })),
    source,
  };
  return allow<GraphNode>({
    id: keep,
    kind: keep,
    declaredId: keep,
    ...declaration,
    origins: (byField) => Object.fromEntries(Object.entries(byField).map(([field, why]) => [field, origin(why)])),
    droppedDeprecation: deprecated,
    replaced: each(allow<ReplacedDefinition>(declaration)),
    history: each(historyRule(allow<ReplacedDefinition>(declaration))),
    movedTags: each(tag),
    discovered: keep,
    owner: keep,
    incomplete: keep,
    unused: keep,
    inlinedInto: keep,
    omittedUsers: keep,
    cannotBeLazy: keep,
    provider: keep,
    package: keep,
    classSource: source,
    conditional: allow({ source, text: drop }),
    alteredBy: each(allow({ source, by: keep })),
    stale: allow({ change: keep, fields: keep }),
  });
}

function parameterRule(
  { value, written, parameterNames }: ValueRules,
  isParameter: IsParameter,
): (parameter: Parameter) => Parameter {
  return allow<Parameter>({
    name: (name) => maskParameterName(name, isParameter),
    value,
    source,
    written,
    parameters: parameterNames,
    deprecated,
    replaced: each(source),
  });
}

/** A copy of the graph that holds only what is on the allow-list. Every other literal is withheld. */
export function redactGraph(graph: Graph): Graph {
  const declared = new Set(graph.parameters.map(({ name }) => name));
  const isParameter = (name: string): boolean => declared.has(name);
  const sentence = (text: string): string => maskSentence(text, isParameter);
  const values = valueRules(isParameter);
  return allow<Graph>({
    format: keep,
    version: keep,
    project,
    snapshot: allow({ title: keep, note: keep, view: keep, values: () => 'withheld', scope: keep }),
    nodes: each(nodeRule(values)),
    edges: each(edge),
    chains: each(chain),
    passes: each(buildStep),
    parameters: each(parameterRule(values, isParameter)),
    diagnostics: each(diagnosticRule(isParameter)),
    gaps: each(allow({ kind: keep, subject: sentence, source, remedy: sentence })),
    events: each(event),
    unknownListeners: each(unknownListener),
    code,
  })(withoutFalseIds(graph));
}
