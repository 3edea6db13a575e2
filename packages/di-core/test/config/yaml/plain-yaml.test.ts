import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseYaml } from '../../../src/config/yaml/parse-yaml.ts';
import { readPlainYaml } from '../../../src/config/yaml/plain-yaml.ts';
import { mutationsOf } from '../../support/mutate.ts';

const ORDINARY = `# A comment
imports:
- { resource: ../more.yaml, ignore_errors: true }
parameters:
  empty:   # nothing
  'it''s': "said"
  numbers: [1, -2, 0x1F, 1.5, .inf, ~, null, []]
  paths: [^/(a|b)+$, ^/c.*]
  path: ^/(_(d|e))/
  url: https://example.org/a#b c
services:
    Log $audit: '@log'
    App\\Mailer:
        arguments:
            - !tagged_iterator app.rule
            - !php/const App\\Mailer::PORT
            -   name: first
                calls:
                  - [set, ['@a', { b: c d, }]]
`;
const TOKENS = ['\n', '\n  ', '  ', '- ', ': ', ' #', '::', '!t ', '&a ', '*a', '<<', '...', ...':-#\'"[]{},|>\\?%@\t'];

const read = (text: string) => readPlainYaml('file', text, undefined);

test("reads ordinary config to the library's tree, with the same places", () => {
  expect({ root: read(ORDINARY), problems: [] }).toEqual(parseYaml('file', ORDINARY));
});

test('whatever it takes of a damaged file, it reads as the library does', () => {
  const property = fc.property(mutationsOf(ORDINARY, TOKENS), (text) => {
    const root = read(text);
    fc.pre(root !== undefined);
    expect({ root, problems: [] }).toEqual(parseYaml('file', text));
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});
