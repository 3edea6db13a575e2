import { fileURLToPath } from 'node:url';
import { compilePath } from '../support/projects.ts';

export const PAGE = { script: 'start()', style: 'body{}' };

export function example(name: string, environment?: string) {
  return compilePath(fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url)), { environment });
}

/** Names that would break out of one format or another if they were not escaped. */
export const HOSTILE_NAMES = [
  '</script><script>alert(1)</script>',
  '<img src=x onerror=alert(1)> &amp; &#60;',
  'a"]; evil -> [label="b',
  'App\\New\\',
  '"] --> evil["x',
  '`**bold**` $$x$$ fa:fa-bomb %%{init: {}}%%',
  'direction LR',
  'style x fill:#f00;',
  'end',
  'line\nbreak \u001b[31m \u202e',
  'a|b \\| ``c``',
  '__proto__',
  'café 日本語',
];

/** A chain, an alias, a child and a dependency for each name. */
export function configNaming(names: string[]): string {
  const services = names.flatMap((name) => [
    [name, { class: 'stdClass' }],
    [`${name} outer`, { class: 'stdClass', decorates: name, arguments: ['@.inner'] }],
    [`${name} alias`, { alias: name }],
    [`${name} child`, { parent: name, arguments: [`@${name}`] }],
  ]);
  return JSON.stringify({ services: Object.fromEntries(services) });
}
