import type { Fact } from './origin.ts';

/** Whose a service is. */
export interface Owner {
  provider: 'app' | 'vendor';
  package?: string;
}

/** A reduced copy of Symfony's YAML loader: no imports, no expressions, no short form of a call or a tag. */
export interface LoaderLimits {
  /** The platform's name, for messages. */
  name: string;
  /** All that `_defaults` may hold. */
  defaultsKeys: readonly string[];
  /** The keys of a service that it passes over, each with what to write instead. */
  ignoredKeys: ReadonlyMap<string, string>;
}

/** Where a platform departs from Symfony's rules. Symfony's own dialect is empty. */
export interface Dialect {
  // Reading config

  /** Its loaders are not Symfony's, so they reserve no ids and read XML in every version. */
  hasOwnLoaders?: boolean;
  /** Its loaders pass over a key that they do not know, and take a deprecation in any form. */
  hasLenientLoaders?: boolean;
  loaderLimits?: LoaderLimits;
  /** A parameter may be, or hold, a reference to a service. */
  parametersHoldServices?: boolean;
  /** YAML need not be plain UTF-8. */
  readsAnyEncoding?: boolean;
  /** `{}` and `[]` are different values. */
  keepsEmptyMaps?: boolean;
  /** A service may have the keys `scope` and `disposer`. */
  hasLifetimes?: boolean;

  // Classes

  /** A class is named by its module and export, not by a namespace. */
  namesClassesByModule?: boolean;
  /** A value has a type by its shape, and may have members that its class does not declare. */
  hasStructuralTypes?: boolean;
  /** The class of `service_container`; `null` where it has none to show. */
  containerClass?: string | null;

  // Compiling

  /** The visibility of an id that states none. */
  defaultVisibility?: Fact<boolean>;
  /** The visibility of an alias that a pass makes. */
  aliasVisibility?: Fact<boolean>;
  /** An alias of an alias is not shortened, so each hop keeps its deprecation. */
  keepsAliasHops?: boolean;
  /** A service that a factory makes needs no class. */
  factoriesNeedNoClass?: boolean;
  /** Its lazy services are not made by Symfony's proxies, so Symfony's limits on those do not hold. */
  hasOwnProxies?: boolean;
  /** It runs without FrameworkBundle, whatever is installed. */
  hasOwnFramework?: boolean;
  /** Every public method of a controller is an action, with or without FrameworkBundle. */
  wiresEveryAction?: boolean;
  /** The owner of a file that lies in no package of the project and not under `vendor/`. */
  ownerOf?(file: string): Owner;
}
