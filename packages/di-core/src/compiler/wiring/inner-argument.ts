import type { ParameterInfo } from '../../classes/class-info.ts';
import { baseName, mayBeSameType } from '../../classes/typescript/generic-name.ts';
import { isBefore } from '../../model/version.ts';
import type { Need } from './providers.ts';
import { needOf, type Site } from './site.ts';
import { hasTypeArguments } from './type-arguments.ts';
import { lacksService } from './wire-by-type.ts';

/** The parameter that gets the inner service. `open` holds, for each method, those that are left to autowiring. */
export function findInnerParameter(site: Site, open: readonly ParameterInfo[][]): ParameterInfo | undefined {
  const [first, second] = open.flatMap((method) =>
    method.filter((it) => acceptsInner(site, needOf(site, it))).map((parameter) => ({ method, parameter })),
  );
  if (!first || !second) return first?.parameter;
  // Before 7.1, Symfony wires the first anew by its type, which may fail, and then loses that value within one method.
  const keepsInner = isBefore(site.settings.version, 7, 1) && first.method === second.method;
  return keepsInner && !lacksService(site, first.parameter) ? first.parameter : undefined;
}

function acceptsInner(site: Site, { type, exact, instance }: Need): boolean {
  const { builder, classes, settings, definition } = site;
  const { decorates } = definition;
  if (!type || !decorates?.innerId || /[|&]/.test(type)) return false;
  if (exact?.includes(decorates.id)) return true;
  if (instance !== undefined) {
    const isAnother = baseName(decorates.id) === type && !mayBeSameType(decorates.id, instance);
    if (isAnother || !hasTypeArguments(site, decorates.innerId, instance)) return false;
  }
  // Where types are structural, what stands under an id has that type, whatever it declares.
  if (settings.dialect.hasStructuralTypes && type === baseName(decorates.id)) return true;
  const end = builder.resolveAlias(decorates.innerId) ?? '';
  const innerClass = builder.definitions.get(end)?.class?.value ?? (builder.excluded.has(end) ? end : undefined);
  const answer = innerClass ? classes.isSubtype(innerClass, type) : 'unknown';
  if (answer !== 'unknown' || settings.isWhole) return answer === 'yes';
  // The inner class is outside the input. It has the type that it is decorated as, and those of its stand-in.
  if (classes.isSubtype(decorates.id, type) === 'yes') return true;
  return definition.class !== undefined && classes.isSubtype(definition.class.value, type) === 'yes';
}
