// Compares a graph with the verdict of the real Symfony, as stored in a case's expected.json.
import { isDeepStrictEqual } from 'node:util';

const STRUCTURAL_EDGES = new Set(['alias', 'parent', 'decorates']);
const BOOKKEEPING_TAGS = new Set(['container.decorator', 'container.ignore_attributes', '_provider']);
const show = (value) => JSON.stringify(value)?.slice(0, 300);
const isListed = (id) => !id.startsWith('.') && id !== 'service_container';

/** The differences between a graph and the expected facts, one line each. */
export function compare(graph, expected) {
  const errors = graph.diagnostics.filter((d) => d.severity === 'error');
  if (expected.rejected) {
    if (!expected.code) return errors.length ? [] : [`no error, but Symfony throws ${expected.rejected}`];
    const found = errors.filter((d) => d.code === expected.code);
    const text = (d) => [d.message, d.hint, d.source?.file, ...(d.ids ?? [])].join(' ');
    const ok = found.some((d) => d.source?.line > 0 && expected.mentions.every((word) => text(d).includes(word)));
    return ok
      ? []
      : [`wanted a located ${expected.code} error naming ${expected.mentions.join(', ')}; got ${show(errors)}`];
  }

  const problems = errors.map((d) => `unexpected error ${d.code}: ${d.message}`);
  const same = (what, got, wanted) => {
    if (!isDeepStrictEqual(got, wanted)) problems.push(`${what}: got ${show(got)}, wanted ${show(wanted)}`);
  };
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const follow = (id) => {
    for (let hops = 0; nodes.get(id)?.kind === 'alias' && hops < 200; hops++) id = nodes.get(id).target;
    return id;
  };
  const byKey = (items = []) => Object.fromEntries(items.map((item) => [item.key, value(item.value)]));
  const value = (v) => {
    if (v === null || typeof v !== 'object') return v;
    if (v.kind === 'expression') return { expression: v.text };
    if (v.items) return { [v.kind]: v.items.map((item) => [item.key, value(item.value)]) };
    if (v.kind !== 'reference') return { any: true };
    const id = follow(v.id);
    const hidden = id.startsWith('.') && nodes.get(id);
    return {
      ...(hidden ? { new: hidden.class, arguments: byKey(hidden.arguments) } : { ref: id }),
      ...(v.as && { as: v.as }),
    };
  };
  const uses = new Map();
  for (const edge of graph.edges) {
    if (!nodes.has(edge.from) || !nodes.has(edge.to)) problems.push(`edge without a node: ${show(edge)}`);
    if (!STRUCTURAL_EDGES.has(edge.kind)) uses.set(edge.from, (uses.get(edge.from) ?? new Set()).add(follow(edge.to)));
  }
  const sortedTags = (tags) => tags.map(([name, attributes]) => show([name, Object.entries(attributes).sort()])).sort();

  for (const [id, { usesAtLeast = [], ...facts }] of Object.entries(expected.services ?? {})) {
    const node = nodes.get(id);
    if (node?.kind !== 'service') {
      problems.push(`${id}: got ${node?.kind ?? 'nothing'}, wanted a service`);
      continue;
    }
    for (const [field, wanted] of Object.entries(facts)) {
      if (field === 'arguments') {
        const got = byKey(node.arguments);
        for (const key of new Set([...Object.keys(got), ...Object.keys(wanted)])) {
          const isDefault = wanted[key]?.default !== undefined;
          if (!isDefault || key in got)
            same(`${id} argument ${key}`, got[key], isDefault ? wanted[key].default : wanted[key]);
        }
      } else if (field === 'calls')
        same(
          `${id} calls`,
          (node.calls ?? []).map((call) => [call.method, byKey(call.arguments)]),
          wanted,
        );
      else if (field === 'properties') same(`${id} properties`, byKey(node.properties), wanted);
      else if (field === 'tags') {
        const tags = (node.tags ?? []).filter((tag) => !BOOKKEEPING_TAGS.has(tag.name));
        same(`${id} tags`, sortedTags(tags.map((tag) => [tag.name, tag.attributes ?? {}])), sortedTags(wanted));
      } else if (field === 'shared') same(`${id} shared`, node.shared ?? true, wanted);
      else same(`${id} ${field}`, typeof wanted === 'boolean' ? Boolean(node[field]) : (node[field] ?? null), wanted);
    }
    const missing = usesAtLeast.filter((target) => !uses.get(id)?.has(target));
    if (missing.length) problems.push(`${id}: no edge to ${missing.join(', ')}`);
  }

  for (const [id, { resolvesTo, ...flags }] of Object.entries(expected.aliases ?? {})) {
    const node = nodes.get(id);
    if (node?.kind !== 'alias') {
      problems.push(`${id}: got ${node?.kind ?? 'nothing'}, wanted an alias`);
      continue;
    }
    if (resolvesTo !== '?') same(`${id} resolves to`, follow(id), resolvesTo);
    for (const [flag, wanted] of Object.entries(flags)) same(`${id} ${flag}`, Boolean(node[flag]), wanted);
  }

  const chains = new Map(graph.chains.map((chain) => [chain.id, chain.layers]));
  for (const [id, wanted] of Object.entries(expected.chains ?? {})) {
    // A dump does not always record which of several aliases was the decorated one: any of them will do.
    const twin = wanted.some((layer) => layer[2])
      ? graph.chains.find((chain) => follow(chain.id) === follow(id))
      : undefined;
    const got = (chains.get(id) ?? twin?.layers)?.map((layer, i) => [
      wanted[i]?.[0] === '?' ? '?' : layer.service,
      layer.priority ?? null,
    ]);
    // A third element marks a priority that the input does not record: unknown or right, never guessed.
    same(
      `chain ${id}`,
      got,
      wanted.map(([service, priority, unrecorded], i) => [
        service,
        unrecorded && got?.[i]?.[1] === null ? null : priority,
      ]),
    );
  }

  if (expected.quiet) {
    const warnings = graph.diagnostics.filter((d) => d.severity === 'warning');
    problems.push(...warnings.map((d) => `unexpected warning ${d.code}: ${d.message}`));
  }

  for (const [name, wanted] of Object.entries(expected.events ?? {})) {
    const listeners = graph.events?.find((event) => event.name === name && !event.dispatcher)?.listeners;
    same(
      `event ${name}`,
      listeners?.map(({ service, method, priority }) => [service, method, priority]),
      wanted,
    );
  }

  if (!expected.partial) {
    for (const { id, kind } of graph.nodes) {
      const known = { service: expected.services, alias: expected.aliases }[kind];
      if (known && isListed(id) && !Object.hasOwn(known, id) && follow(id) !== 'service_container')
        problems.push(`${id}: Symfony has no such ${kind}`);
    }
  }
  return problems;
}
