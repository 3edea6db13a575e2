import { gives, looseTermsOf, type Plan, type PlannedService, type Result, termsOf, withUsers } from './plan.ts';
import { findTerms, servicesIn, type Term } from './term.ts';

/** A service is async where its factory or a call is, or where it needs an async service at once or through a proxy. */
export function markAsync(plan: Plan): void {
  const services = [...plan.services.values()];
  const giving = (result: Result): PlannedService[] => services.filter((service) => gives(service, result));
  const [certain, possible] = [giving('promise'), giving('either')];
  if (certain.length + possible.length === 0) return;
  const throughProxies = (terms: Term[]): string[] =>
    servicesIn([...terms, ...findTerms(terms, 'lazy', 'now').map(({ target }) => target)], 'now');
  for (const service of withUsers(certain, services, throughProxies)) service.async = 'yes';

  for (const lazy of findTerms([...services.flatMap(termsOf), ...looseTermsOf(plan)], 'lazy', 'ever')) {
    lazy.eager = servicesIn([lazy.target], 'now').some((id) => plan.services.get(id)?.async === 'yes');
  }
  for (const service of withUsers(possible, services, (terms) => servicesIn(terms, 'now'))) {
    if (service.async === 'no') service.async = 'maybe';
  }
}
