import type { Alias } from '../model/definition.ts';
import { toBoolean } from '../php/conversions.ts';
import { defineMethods } from '../php/method-table.ts';
import type { Call, PhpValue } from '../php/values.ts';
import { BuilderStandIn, isQuery } from './builder-stand-in.ts';
import { deprecation, fact, isPublicByDefault } from './facts.ts';
import type { Following } from './following.ts';
import { DI } from './symfony-names.ts';

/** An `Alias`. */
export class AliasObject extends BuilderStandIn {
  readonly alias: Alias;

  constructor(alias: Alias, code: Following) {
    super(`${DI}\\Alias`, code);
    this.alias = alias;
  }

  override call(method: string, call: Call): PhpValue {
    const alter = (): void => this.code.markAltered(this.alias, call.source);
    const mayChange = !this.condition || this.alias.conditional;
    if (isQuery(method) || mayChange) return this.dispatch(ALIAS_METHODS, method, call, alter);
    alter();
    return this;
  }
}

const ALIAS_METHODS = defineMethods<AliasObject>({
  '__toString()': ({ alias }) => alias.target,
  'setPublic(boolean)': ({ alias }, [isPublic = true], source) => {
    alias.public = fact(toBoolean(isPublic), source);
  },
  'setPrivate(boolean)': ({ alias }, [isPrivate = true], source) => {
    alias.public = fact(!toBoolean(isPrivate), source);
  },
  'isPublic()': ({ alias, code }) => alias.public?.value ?? isPublicByDefault(code),
  'isPrivate()': ({ alias, code }) => !(alias.public?.value ?? isPublicByDefault(code)),
  'setDeprecated(package, version, message)': ({ alias }, given, source) => {
    alias.deprecated = deprecation(given, 'alias', source);
  },
  'isDeprecated()': ({ alias }) => alias.deprecated !== undefined,
});
