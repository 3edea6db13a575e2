import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLocator } from '../../../src/config/text-positions.ts';
import { ElementTree } from '../../../src/config/xml/element-tree.ts';
import { parseXml, readAnyXml } from '../../../src/config/xml/parse-xml.ts';
import { readPlainXml } from '../../../src/config/xml/plain-xml.ts';
import { mutationsOf } from '../../support/mutate.ts';

const ORDINARY = `<?xml version="1.0" encoding="utf-8" ?>
<!-- A - comment -->
<container xmlns="urn:a" xmlns:b="urn:b"
    b:place="c">
  <services>
    <service id="a&amp;b" class="App\\A>" />
    <service id="é/"><argument>1 &lt; 2<!-- or --> 3</argument><b:tag name=""/></service>
    <service id="c"></service>
  </services>
</container>
`;
const TOKENS = [
  '<!--',
  '-->',
  '<![CDATA[x]]>',
  '&#65;',
  '&amp;',
  ' id="x"',
  '<a>',
  '</a>',
  '<?x?>',
  ...'<>/&"\'=:- \n\t\0',
];

function byLibrary(text: string, take?) {
  return readAnyXml(text, new ElementTree(take), createLocator('file', text));
}

test('takes ordinary config', () => {
  expect(readPlainXml(ORDINARY, new ElementTree(), createLocator('file', ORDINARY))).toBe(true);
  expect(parseXml('file', ORDINARY)).toEqual(byLibrary(ORDINARY));
});

test('a damaged file gives what the library alone gives, and each element is handed over once', () => {
  const property = fc.property(mutationsOf(ORDINARY, TOKENS), (text) => {
    const [taken, expected] = [[], []];
    expect(parseXml('file', text, (element) => taken.push(element))).toEqual(
      byLibrary(text, (element) => expected.push(element)),
    );
    expect(taken).toEqual(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});
