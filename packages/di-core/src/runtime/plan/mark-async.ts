import { looseTermsOf, type Plan, type PlannedService, termsOf } from './plan.ts';
import { findTerms, servicesIn, type Term } from './term.ts';

/** A service is async where its factory is, or where it needs an async service at once or through a proxy. */
export function markAsync(plan: Plan): void {
  const services = [...plan.services.values()];
  if (services.every(({ gives }) => gives === 'instance')) return;
  const throughProxies = (terms: Term[]): string[] =>
    servicesIn([...terms, ...findTerms(terms, 'lazy', 'now').map(({ target }) => target)], 'now');
  for (const service of usersOf(services, 'promise', throughProxies)) service.async = 'yes';

  for (const lazy of findTerms([...services.flatMap(termsOf), ...looseTermsOf(plan)], 'lazy', 'ever')) {
    lazy.eager = servicesIn([lazy.target], 'now').some((id) => plan.services.get(id)?.async === 'yes');
  }
  for (const service of usersOf(services, 'either', (terms) => servicesIn(terms, 'now'))) {
    if (service.async === 'no') service.async = 'maybe';
  }
}

/** The services whose factory gives this, and all that need them. */
function usersOf(
  services: readonly PlannedService[],
  gives: PlannedService['gives'],
  needs: (terms: Term[]) => string[],
): Set<PlannedService> {
  const users = new Map<string, PlannedService[]>(services.map(({ id }) => [id, []]));
  for (const service of services) for (const id of needs(termsOf(service))) users.get(id)?.push(service);
  const found = new Set(services.filter((service) => service.gives === gives));
  for (const { id } of found) for (const user of users.get(id) ?? []) found.add(user);
  return found;
}
