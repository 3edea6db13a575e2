import type { Dialect } from '../../model/dialect.ts';

export const TYPESCRIPT_DIALECT: Dialect = {
  hasOwnLoaders: true,
  hasOwnProxies: true,
  parametersHoldServices: true,
  readsAnyEncoding: true,
  keepsEmptyMaps: true,
  hasLifetimes: true,
  namesClassesByModule: true,
  hasStructuralTypes: true,
  containerClass: null,
  keepsAliasHops: true,
  factoriesNeedNoClass: true,
  hasOwnFramework: true,
  wiresEveryAction: true,
};
