import type { Dialect } from '../../model/dialect.ts';
import type { Fact } from '../../model/origin.ts';

const PUBLIC: Fact<boolean> = { value: true, origin: { kind: 'defaults', via: 'Drupal' } };

export const DRUPAL_DIALECT: Dialect = {
  hasOwnLoaders: true,
  hasLenientLoaders: true,
  loaderLimits: {
    name: 'Drupal',
    defaultsKeys: ['public', 'tags', 'autowire', 'autoconfigure'],
    ignoredKeys: new Map([
      ['bind', 'Give the value under "arguments", by its "$name".'],
      ['constructor', 'Write "factory: [Class, method]".'],
      ['from_callable', 'Use a factory.'],
    ]),
  },
  hasOwnFramework: true,
  hasOwnProxies: true,
  defaultVisibility: PUBLIC,
  aliasVisibility: PUBLIC,
  ownerOf: (file) => ({
    provider: /(?:^|\/)(?:core|contrib)\//.test(file) ? 'vendor' : 'app',
    package: /([^/]+)\.services\.ya?ml$/i.exec(file)?.[1],
  }),
};
