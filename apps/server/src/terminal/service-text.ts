import {
  aliasesOf,
  ancestorsOf,
  declaredName,
  explainAccess,
  explainAliasPath,
  explainService,
  type GraphIndex,
  type GraphNode,
  isInnerId,
  problemsBesideNotes,
  usesOf,
  visibilityOf,
} from '@di-explorer/core/graph';
import { answersFor, omittedUsersText } from '@di-explorer/core/views';
import { chainSection } from './chain-text.ts';
import { definitionSections } from './definition-text.ts';
import { indent, section, table } from './layout.ts';
import { lifeLines } from './life-text.ts';
import { consumerSection, listeningSection, stackSection } from './order-text.ts';
import { problemLines } from './problem-text.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';
import { codeUseSection, impactSections, methodSection } from './use-text.ts';

/** All that `show` prints about an id. */
export function serviceLines(index: GraphIndex, id: string): string[] {
  const node = index.nodes.get(id);
  if (!node) return [];
  // People who ask for a decorated id mean the definition that they wrote under it.
  const declared = index.declaredAs(id) ?? node;
  const shown = declared.kind === 'alias' ? (index.nodes.get(index.resolve(id)) ?? declared) : declared;
  const allProblems = [...new Set([...index.problemsOf(id), ...index.problemsOf(declared.id)])];
  const problems = problemsBesideNotes(allProblems, explainService(index, id));
  const { chain, methods, listensTo, middleware, collections, usesInCode, impact } = answersFor(
    index,
    index.graph.code,
    id,
  );
  return [
    `${paint(id, 'bold', 'cyan')}  ${paint(marksOf(index, node, declared).join(' · '), 'dim')}`,
    ...indent(accessLines(index, id, declared)),
    ...section(
      'Problems',
      problems.flatMap((problem) => problemLines(problem)),
    ),
    ...chainSection(index, id),
    ...(chain ? methodSection(chain, methods) : []),
    ...listeningSection(listensTo),
    ...middleware.flatMap((stack) => stackSection(stack, id)),
    ...section('Alias path', declared.kind === 'alias' ? aliasPathLines(index, id) : []),
    ...section('Parents', parentLines(index, shown), 'nearest first'),
    ...definitionSections(shown, shown === declared ? 'Definition' : `Definition of ${declaredName(index, shown.id)}`),
    ...section('History', lifeLines(index, id)),
    ...collections.flatMap((it) => consumerSection(index, `Members of ${it.tag} in ${it.via}`, it)),
    ...section('Aliases', aliasLines(index, id)),
    ...section('Used by', userLines(index, id)),
    ...codeUseSection(usesInCode),
    ...impactSections(index, impact),
    ...section('Worth knowing', noteLines(index, id)),
  ];
}

function marksOf(index: GraphIndex, node: GraphNode, declared: GraphNode): string[] {
  return [
    declared.kind,
    visibilityOf(node),
    index.chain(node.id) && 'decorated',
    declared.decorates && 'decorator',
    declared.abstract && 'abstract',
    declared.deprecated && 'deprecated',
    declared.unused && 'unused',
    declared.package,
  ].filter((mark) => typeof mark === 'string');
}

function accessLines(index: GraphIndex, id: string, { source, deprecated }: GraphNode): string[] {
  const { works, reason, fate, advice } = explainAccess(index, id);
  const verdict = {
    yes: paint('get() works.', 'green'),
    no: paint('get() fails.', 'yellow'),
    unknown: paint('get() may work.', 'yellow'),
  }[works];
  return [
    paintPlace(source),
    deprecated ? `${paint('Deprecated:', 'yellow')} ${paint(deprecated.message)}` : '',
    `${verdict} ${paintPhrase(reason)}`,
    paintPhrase(fate ?? []),
    paintPhrase(advice ?? []),
  ].filter(Boolean);
}

function aliasPathLines(index: GraphIndex, id: string): string[] {
  return table(
    explainAliasPath(index, id).map(({ id: hop, node, reason, source }, place) => [
      `${place === 0 ? ' ' : '→'} ${paint(hop, 'cyan')}`,
      visibilityText(node),
      paintPhrase(reason),
      paintPlace(source),
    ]),
    72,
  );
}

function parentLines(index: GraphIndex, { id }: GraphNode): string[] {
  return table(
    ancestorsOf(index, id).map((ancestor) => {
      const node = index.nodes.get(ancestor);
      const mark = node?.abstract ? 'abstract' : node?.kind === 'service' ? '' : (node?.kind ?? 'missing');
      return [paint(declaredName(index, ancestor), 'cyan'), paint(mark), paintPlace(node?.source)];
    }),
  );
}

function aliasLines(index: GraphIndex, id: string): string[] {
  const named = aliasesOf(index, id).filter((alias) => !isInnerId(index, alias.id) && !index.chain(alias.id));
  return table(named.map((alias) => [paint(alias.id, 'cyan'), visibilityText(alias), paintPlace(alias.source)]));
}

function userLines(index: GraphIndex, id: string): string[] {
  const rows = usesOf(index, id).map(({ from, to, kind, via, tag }) => [
    paint(declaredName(index, from), 'cyan'),
    paint([kind, via, tag && `(${tag})`, to !== id && `as ${to}`].filter(Boolean).join(' ')),
    paintPlace(index.nodes.get(from)?.source),
  ]);
  const rest = omittedUsersText(index, id) ?? (rows.length === 0 ? 'No service in this input names it' : undefined);
  return [...table(rows, 64), ...(rest ? [paint(`${rest}.`, 'dim')] : [])];
}

function noteLines(index: GraphIndex, id: string): string[] {
  return explainService(index, id).flatMap(({ tone, title, text, advice }) => [
    paint(title, tone === 'warning' ? 'yellow' : 'blue'),
    ...indent([text, advice].flatMap((phrase) => (phrase ? paintPhrase(phrase) : []))),
  ]);
}

function visibilityText(node: GraphNode | undefined): string {
  return [visibilityOf(node), node?.deprecated && paint('deprecated', 'yellow')].filter(Boolean).join(', ');
}
