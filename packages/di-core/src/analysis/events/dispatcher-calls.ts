import type { Compilation } from '../../compiler/compilation.ts';
import type { MethodCall } from '../../model/definition.ts';
import { isKind, type Value } from '../../model/value.ts';
import { depthOf, dispatcherName } from './dispatchers.ts';
import type { Finding } from './registration.ts';
import { readSubscriber } from './subscribers.ts';
import { nameIn, priorityIn } from './tag-values.ts';

export interface DispatcherCalls {
  findings: Finding[];
  /** Symfony has compiled this container, so the calls include all that tags and subscribers led to. */
  isRecorded: boolean;
}

/** The listeners that dispatchers are given by `addListener()` and `addSubscriber()` in their definitions. */
export function readDispatcherCalls(compilation: Compilation): DispatcherCalls {
  const { builder } = compilation;
  const isRegistering = ({ method }: MethodCall): boolean => method === 'addListener' || method === 'addSubscriber';
  const dispatchers = builder
    .where(({ calls, abstract }) => !abstract?.value && calls.some(isRegistering))
    .sort(([a], [b]) => depthOf(builder, a) - depthOf(builder, b));
  const result: DispatcherCalls = { findings: [], isRecorded: false };
  for (const [id, { calls }] of dispatchers) {
    const dispatcher = dispatcherName(builder, id);
    for (const call of calls.filter(isRegistering)) {
      const findings = call.method === 'addListener' ? listenerIn(compilation, call) : subscriberIn(compilation, call);
      for (const finding of findings) result.findings.push({ ...finding, dispatcher });
      if (findings.length > 0 && call.method === 'addListener' && call.origin.kind === 'dump') result.isRecorded = true;
    }
  }
  return result;
}

function listenerIn({ builder }: Compilation, { arguments: given, origin }: MethodCall): Finding[] {
  const [name, callable = null, priority] = [0, 1, 2].map((at) => given.find(({ key }) => key === at)?.value);
  const [target, method] = isKind(callable, 'array')
    ? callable.items.map(({ value }) => value)
    : [callable, '__invoke'];
  const service = serviceIn(builder, target);
  // Other classes have a method of this name too. What does not look like a dispatcher's is left alone.
  if (service === undefined || typeof method !== 'string') return [];
  const event = nameIn(builder, name);
  const { source } = origin;
  if (event === undefined) return [{ service, reason: 'The name of its event cannot be evaluated.', source }];
  return [{ event, service, method, priority: priorityIn(builder, priority), via: 'call', source }];
}

/** Event aliases play no part here: only the compiler pass applies them. */
function subscriberIn(compilation: Compilation, call: MethodCall): Finding[] {
  const service = serviceIn(compilation.builder, call.arguments[0]?.value);
  if (service === undefined) return [];
  return readSubscriber(compilation, (name) => name, service).map((finding) =>
    'via' in finding ? { ...finding, via: 'call' } : finding,
  );
}

function serviceIn(builder: Compilation['builder'], value: Value = null): string | undefined {
  return isKind(value, 'reference') ? builder.resolveAlias(value.id) : undefined;
}
