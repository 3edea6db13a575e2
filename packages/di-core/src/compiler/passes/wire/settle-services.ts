import type { Compilation } from '../../compilation.ts';
import { lineageOf } from '../../memory/wiring-inputs.ts';

/** In an open project, a service that no change has reached keeps its wiring. The passes up to `keepWiring` skip it. */
export function settleServices(compilation: Compilation): void {
  const { builder, classes, settings, memory } = compilation;
  if (!classes.reader || settings.dialect.hasStructuralTypes) return;
  if (memory) memory.wiring.settle(compilation);
  // Which of two files that declare a class wins depends on the order of reading, so every compile reads alike.
  else for (const definition of builder.definitions.values()) lineageOf(compilation, definition);
}

export function keepWiring(compilation: Compilation): void {
  compilation.memory?.wiring.keep(compilation);
}
