import type { Graph } from '../../src/graph/index.ts';

export function subscriber(name: string, events: string, members = '', modifier = ''): string {
  return `${modifier} class ${name} implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface { ${members} static function getSubscribedEvents(): array { return ${events}; } }`;
}

/** A call on a dispatcher, as a dump has it. */
export function addListener(event: string, service: string, method: string, priority: number): string {
  const callable = `<argument type="service_closure" id="${service}"/><argument>${method}</argument>`;
  return `<call method="addListener"><argument>${event}</argument><argument type="collection">${callable}</argument><argument>${priority}</argument></call>`;
}

export function eventOf(graph: Graph, name: string, dispatcher?: string) {
  return graph.events?.find((event) => event.name === name && event.dispatcher === dispatcher);
}

/** An event's listeners in call order, as 'service method priority'. */
export function callsOf(graph: Graph, name: string, dispatcher?: string): string[] {
  const listeners = eventOf(graph, name, dispatcher)?.listeners ?? [];
  return listeners.map(({ service, method, priority }) => `${service} ${method} ${priority}`);
}
