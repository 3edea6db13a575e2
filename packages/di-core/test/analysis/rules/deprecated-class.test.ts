import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const uses = (comment: string, user = '') =>
  findings(
    compileApp({
      classes: [`${comment} final class Old {}`, `${user} class Shop { function __construct(Old $old) {} }`],
    }),
    'deprecated',
  );

test('a use of a deprecated class, also with an attribute between the comment and the class', () => {
  expect(uses('/** @deprecated */')).toHaveLength(1);
  expect(uses("/**\n * Old.\n * @deprecated since 2\n */ #[AutoconfigureTag('t')]")).toHaveLength(1);
});

test('deprecated code may use more of it, and a notice of another change is no deprecation', () => {
  expect(uses('/** @deprecated */', '/** @deprecated */')).toEqual([]);
  expect(uses('/** @deprecated tag:v6.7.0 - reason:becomes-internal */')).toEqual([]);
  expect(uses('/** Not @deprecated. */')).toEqual([]);
});
