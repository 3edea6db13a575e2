import { looseTermsOf, type Plan, termsOf, withUsers } from './plan.ts';
import { findTerms, idsIn } from './term.ts';

/** A service that is not shared needs a scope where it uses one that does. A pass has refused a shared one. */
export function markScopes(plan: Plan): void {
  const services = [...plan.services.values()];
  const scoped = services.filter((service) => service.scoped);
  if (scoped.length === 0) return;
  const unshared = services.filter(({ shared }) => !shared);
  const inScope = [...withUsers(scoped, unshared, idsIn)];
  for (const service of inScope) service.needsScope = true;
  const terms = [...inScope.flatMap(termsOf), ...looseTermsOf(plan)];
  for (const container of findTerms(terms, 'container', 'ever')) container.inScope = true;
}
