import type { Deprecation, Alias as Model } from '../model/definition.ts';
import { declaredAt } from '../model/origin.ts';
import { callSite } from './call-site.ts';
import { idOf, type ServiceId } from './class-names.ts';
import { type DeprecationArguments, describeDeprecation, toDeprecation } from './deprecation.ts';
import { MODEL } from './model-key.ts';

/** Another name for a service. It is private unless made public. */
export class Alias {
  [MODEL]: Model;

  constructor(id: ServiceId, isPublic?: boolean) {
    this[MODEL] = { target: idOf(id), origin: declaredAt(callSite()) };
    if (isPublic !== undefined) this.setPublic(isPublic);
  }

  setPublic(value = true): this {
    this[MODEL].public = { value, origin: this[MODEL].origin };
    return this;
  }

  isPublic(): boolean {
    return this[MODEL].public?.value ?? false;
  }

  isPrivate(): boolean {
    return !this.isPublic();
  }

  setDeprecated(...given: DeprecationArguments): this {
    const value = toDeprecation('alias', given);
    this[MODEL].deprecated = value && { value, origin: this[MODEL].origin };
    return this;
  }

  isDeprecated(): boolean {
    return this[MODEL].deprecated !== undefined;
  }

  getDeprecation(id: string): Deprecation | null {
    return describeDeprecation(this[MODEL].deprecated?.value, id);
  }

  /** The id that it points to. */
  toString(): string {
    return this[MODEL].target;
  }
}
