import type { NativeClass } from '../../classes/php/running/native-class.ts';
import { defineMethods } from '../../php/method-table.ts';
import { Unknown } from '../../php/values.ts';
import { CORE_PROVIDER } from './packages.ts';

/** The classes through which a service provider asks about the running site. */
export const SITE_STATE: Record<string, NativeClass> = {
  'Drupal\\Core\\Site\\Settings': {
    methods: defineMethods({ 'get(name)': () => new Unknown('settings.php is not evaluated') }),
    fallback: {},
  },
  'Drupal\\Core\\Config\\BootstrapConfigStorageFactory': {
    methods: defineMethods({ 'get()': () => new Unknown("the site's config is in its database") }),
    fallback: {},
  },
  // It adds services only while one of Drupal's own tests is driving the site.
  [CORE_PROVIDER]: { methods: defineMethods({ 'registerTest()': () => null }) },
};
