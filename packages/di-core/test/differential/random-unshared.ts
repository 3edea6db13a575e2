import type { Files } from '../support/projects.ts';
import type { Random } from './random.ts';
import { servicesYaml, Tagged } from './yaml-text.ts';

/** A few services, most of them not shared, that reach each other through setters. Inlining refuses some of their cycles. */
export function randomUnshared(random: Random): Files {
  const ids = Array.from({ length: 2 + random.below(3) }, (_, position) => `s${position}`);
  const any = (): unknown => {
    const target = `@${random.pick(ids)}`;
    return random.chance(12) ? new Tagged('service_closure', target) : target;
  };
  const service = (position: number): object => ({
    class: `S${position}`,
    public: random.maybe(50, () => true),
    shared: random.maybe(65, () => false),
    lazy: random.maybe(8, () => true),
    deprecated: random.maybe(8, () => ({ package: 'acme/shop', version: '1.0' })),
    arguments: random.maybe(position > 0 ? 50 : 0, () => [`@${random.pick(ids.slice(0, position))}`]),
    calls: random.maybe(50, () => [['set', [any()]]]),
    properties: random.maybe(15, () => ({ field: any() })),
  });
  return { 'config/services.yaml': servicesYaml(ids.map((id, position) => [id, service(position)])) };
}
