import { groupsOf } from '../../compiler/cycles.ts';
import { constructionOf, type Plan, type PlannedService } from './plan.ts';
import { servicesIn } from './term.ts';

const STRIDE = 200;

/**
 * Building a service recurses through its dependencies, so a row of thousands would overflow the stack.
 * Every 200th service of such a row first asks for the one 200 further in, which turns one deep descent into many short.
 */
export function limitDepth({ services }: Plan): void {
  if (services.size <= 2 * STRIDE) return;
  const needs = new Map([...services].map(([id, service]) => [id, servicesIn(constructionOf(service), 'now')]));
  const rows = new Map<string, { depth: number; landing?: PlannedService }>();
  // Groups come out with dependencies before their users.
  for (const id of groupsOf(needs).keys()) {
    const below = (needs.get(id) ?? []).flatMap((needed) => rows.get(needed) ?? []);
    const { depth, landing } = below.reduce((a, b) => (b.depth > a.depth ? b : a), { depth: 0 });
    const service = services.get(id);
    const isLanding = depth % STRIDE === STRIDE - 1 && service?.shared === true;
    rows.set(id, { depth: depth + 1, landing: isLanding ? service : landing });
    if (!isLanding || !landing || !service.create) continue;
    service.create = {
      kind: 'operation',
      operator: ',',
      operands: [{ kind: 'service', id: landing.id }, service.create],
    };
  }
}
