import type { ContainerCode } from '../../bundles/container-code.ts';
import type { Method } from '../../classes/method.ts';
import { CONTAINER_ID } from '../../compiler/alias-ends.ts';
import type { Package } from '../../config/packages.ts';
import type { Definition } from '../../model/definition.ts';
import { declaredAt, type Source } from '../../model/origin.ts';
import { reference } from '../../model/value.ts';
import { NativeClosure, PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { define } from '../define.ts';

/** An entry of `getFactories()` or `getExtensions()`. */
interface Entry {
  id: string;
  provider: string;
  /** Absent for a closure. */
  method?: Method;
  source?: Source;
}

/** A provider's factories replace how a service is built. Its extensions then wrap it, each around the last. */
export function registerProvidedServices(code: ContainerCode, packages: readonly Package[]): void {
  const { builder } = code.context;
  for (const entry of entriesOf(code, packages, 'getFactories')) {
    const made = definitionOf(code, entry);
    const declared = builder.definitions.get(entry.id);
    if (!declared) builder.setDefinition(entry.id, made);
    else {
      const parts = { class: made.class, factory: made.factory, arguments: made.arguments, public: made.public };
      Object.assign(declared, parts, { autowire: undefined });
    }
  }
  for (const entry of entriesOf(code, packages, 'getExtensions')) {
    const made = definitionOf(code, entry);
    let count = 1;
    while (builder.has(`${entry.id}_decorated_${count}`)) count++;
    const id = builder.has(entry.id) ? `${entry.id}_decorated_${count}` : entry.id;
    if (id !== entry.id) {
      const origin = declaredAt(entry.source);
      made.decorates = { id: count === 1 ? entry.id : `${entry.id}_decorated_${count - 1}`, priority: 0, origin };
      made.arguments = [...made.arguments, { key: 1, value: reference(`${id}.inner`), origin }];
    }
    builder.setDefinition(id, made);
  }
}

function entriesOf(code: ContainerCode, packages: readonly Package[], list: string): Entry[] {
  return packages.flatMap(({ class: provider }) => {
    const object = provider && code.instantiate(provider, new Unknown('the package'));
    const entries = object ? code.call(object, list) : undefined;
    if (!provider || !(entries instanceof PhpArray)) return [];
    return [...entries.entries].map(([id, callable]) => {
      const method = code.context.classes.method(provider, methodNameOf(callable) ?? '');
      return { id: String(id), provider, method, source: entries.sourceAt(id) ?? method?.source };
    });
  });
}

function methodNameOf(callable: PhpValue): string | undefined {
  const name = callable instanceof PhpArray ? callable.get(1) : callable instanceof NativeClosure && callable.name;
  return typeof name === 'string' ? name : undefined;
}

function definitionOf({ context }: ContainerCode, { id, provider, method, source }: Entry): Definition {
  const returned = method?.returnType && 'name' in method.returnType ? method.returnType.name : undefined;
  return define(declaredAt(source), {
    class: returned ?? context.classes.find(id)?.name ?? 'object',
    factory: { kind: 'static', class: provider, method: method?.name ?? '{closure}' },
    arguments: [reference(CONTAINER_ID)],
    public: true,
  });
}
