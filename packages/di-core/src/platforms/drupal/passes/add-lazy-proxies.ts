import { CONTAINER_ID } from '../../../compiler/alias-ends.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { classNameOf } from '../../../compiler/wiring/service-class.ts';
import { createDefinition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { reference } from '../../../model/value.ts';

/** A lazy service whose proxy class has been generated moves to another id, and the proxy takes its place. */
export function addLazyProxies(compilation: Compilation): void {
  const { builder, classes } = compilation;
  for (const [id, original] of [...builder.definitions]) {
    const name = original.lazy?.value ? classNameOf(compilation, original) : undefined;
    const proxyName = name?.replace(/^\\?(\w+\\\w+)\\/, '$1\\ProxyClass\\');
    const proxy = proxyName && proxyName !== name ? classes.find(proxyName) : undefined;
    if (!proxy) continue;
    const origin: Origin = { kind: 'defaults', via: "Drupal's lazy proxy", source: original.lazy?.origin.source };
    const movedId = `drupal.proxy_original_service.${id}`;
    original.lazy = { value: false, origin };
    original.public = { value: true, origin };
    builder.definitions.set(movedId, original);
    builder.definitions.set(
      id,
      createDefinition(original.source, {
        class: { value: proxy.name, origin },
        arguments: [reference(CONTAINER_ID), movedId].map((value, key) => ({ key, value, origin })),
        // It fetches the original from the container when it is first used.
        collected: [{ key: 'proxy of', value: { ...reference(movedId), as: 'closure' }, origin }],
        conditional: original.conditional,
      }),
    );
  }
}
