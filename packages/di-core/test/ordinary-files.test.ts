import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  argumentsOf,
  compileFiles,
  compilePath,
  compileYaml,
  nodeOf,
  problemsOf,
  withFolder,
} from './support/projects.ts';

const YAML = "parameters:\n  price: '5 €'\nservices:\n  café crème:\n    class: A\n    arguments: ['%price%']\n";
const XML = `<?xml version="1.0"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <services><service id="café crème" class="A"><argument>5 €</argument></service></services>
</container>
`;
const INI = '[parameters]\nprice = "5 € le café"\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = [
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16', utf16],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
];
const LAYOUTS = [
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['no final newline', (text) => text.trimEnd()],
  ['spaces at the ends of lines', (text) => text.replaceAll('\n', ' \t\n')],
];

const facts = ({ nodes, edges, parameters }) => ({ nodes, edges, parameters });

describe.each([
  ['yaml', YAML],
  ['xml', XML],
  ['ini', INI],
])('%s gives the same graph', (extension, text) => {
  const compile = (content) => compileFiles({ [`config/services.${extension}`]: content });

  it.each(ENCODINGS)('saved as %s', (name, encode) => {
    const graph = compile(encode(text));
    expect(facts(graph)).toEqual(facts(compile(text)));
    const warning = { severity: 'warning', code: 'file-encoding', message: expect.stringContaining(name) };
    expect(graph.diagnostics).toMatchObject(extension === 'yaml' || name === 'Windows-1252' ? [warning] : []);
  });

  it.each(LAYOUTS)('with %s', (_, lay) => {
    const [graph, clean] = [compile(lay(text)), compile(text)];
    expect([facts(graph), graph.diagnostics]).toEqual([facts(clean), []]);
  });
});

describe('files as people keep them', () => {
  it.each([
    ['yaml', ''],
    ['yaml', '# nothing yet\n'],
    ['yaml', 'services: ~\nparameters:\nimports: []\n'],
    ['yaml', '---\nservices: {}\n...\n'],
    ['xml', ''],
    ['xml', '<?xml version="1.0"?>\n<!-- <service/> -->\n'],
    ['ini', '; nothing yet'],
  ])('a %s file of %j is empty config', (extension, text) => {
    expect(compileFiles({ [`config/services.${extension}`]: text })).toMatchObject({ nodes: [], diagnostics: [] });
  });

  it.each([
    ['ISO-8859-1', 'caf\xe9', 'café'],
    ['windows-1251', '\xe4\xe0', 'да'],
    ['Shift_JIS', '\x95\x5c', '表'],
  ])('reads XML in the %s that it declares', (encoding, bytes, text) => {
    const xml = XML.replace('?>', ` encoding="${encoding}"?>`).replace('café crème', 'a').replace('5 €', bytes);
    const graph = compileFiles({ 'config/services.xml': Buffer.from(xml, 'latin1') });
    expect([graph.diagnostics, argumentsOf(graph, 'a')]).toEqual([[], [text]]);
  });

  it('keeps the UTF-8 of a file into which one Latin-1 byte was pasted', () => {
    const graph = compileFiles({
      'config/services.yaml': Buffer.concat([Buffer.from(YAML), Buffer.from('# \xe9', 'latin1')]),
    });
    expect(argumentsOf(graph, 'café crème')).toEqual(['5 €']);
    expect(problemsOf(graph)).toEqual(['warning file-encoding config/services.yaml:1']);
  });

  it('takes tabs where Symfony does: after a colon and between brackets', () => {
    const graph = compileYaml('services:\n  a:\n    class:\tA\n    arguments: [\n    \t1,\n    \t2\n    ]\n');
    expect([graph.diagnostics, argumentsOf(graph, 'a')]).toEqual([[], [1, 2]]);
  });

  it('reads .YML, and .dist only where the file itself is absent', () => {
    const graph = compileFiles({
      'a/SERVICES.YML': 'services: { upper: { class: A } }',
      'b/services.yml.dist': 'services: { template: { class: A } }',
      'c/services.yml.dist': 'services: { shadowed: { class: A } }',
      'c/services.yml': 'services: { local: { class: A } }',
    });
    expect(graph.nodes.map((node) => node.id)).toEqual(['upper', 'template', 'local']);
  });

  it('reads a project whose path has accents, spaces and glob characters', () => {
    const files = {
      'Zoë [old] (2)/config/services.yaml': "imports: [{ resource: 'mes services/*.yaml' }]",
      'Zoë [old] (2)/config/mes services/été.yaml': 'services: { a: { class: A } }',
    };
    const graph = withFolder(files, (folder) => compilePath(join(folder, 'Zoë [old] (2)')));
    expect(nodeOf(graph, 'a').source.file).toBe('config/mes services/été.yaml');
  });

  it('follows linked folders, and reads each once though the links loop', () => {
    const files = { 'app/own/a.yaml': 'services: { a: { class: A } }', 'lib/b.yaml': 'services: { b: { class: B } }' };
    const graph = withFolder(files, (folder) => {
      symlinkSync(join(folder, 'lib'), join(folder, 'app', 'linked'), 'junction');
      symlinkSync(join(folder, 'app'), join(folder, 'app', 'own', 'loop'), 'junction');
      return compilePath(join(folder, 'app'));
    });
    expect(graph.nodes.map(({ source, replaced }) => [source.file, replaced])).toEqual([
      ['linked/b.yaml', undefined],
      ['own/a.yaml', undefined],
    ]);
  });

  it.each(['__proto__', 'constructor', 'toString', '123', '0'])('%s is an ordinary id, tag and parameter', (id) => {
    const graph = compileYaml(`
parameters: { ${id}: value }
services:
  ${id}: { class: A, public: true, arguments: ['%${id}%'], tags: [{ name: '${id}', ${id}: 1 }] }
  outer: { class: B, decorates: '${id}', arguments: ['@.inner'] }
  user: { class: C, public: true, arguments: ['@${id}', !tagged_iterator '${id}'] }
`);
    expect(graph.diagnostics).toEqual([]);
    expect(graph.chains).toMatchObject([{ id, layers: [{ service: 'outer' }, { service: 'outer.inner' }] }]);
    expect(argumentsOf(graph, 'outer.inner')).toEqual(['value']);
    expect(Object.entries(nodeOf(graph, 'outer').tags[0].attributes)).toEqual([[id, 1]]);
    expect(argumentsOf(graph, 'user')).toMatchObject([{ id }, { items: [{ value: { id: 'outer' } }] }]);
  });
});

describe('what is really broken gets the line and the cause, and the rest still draws', () => {
  it.each([
    [
      'a merge-conflict marker',
      '<<<<<<< HEAD\n  b: { class: B }\n=======\n  b: { class: C }\n>>>>>>> other\n',
      /merge-conflict/,
    ],
    ['a duplicate key', '  a: { class: B }\n', /Duplicate key "a"/],
    ['a tab as indentation', '\tb: { class: B }\n', /tab/],
  ])('%s', (_, broken, cause) => {
    const graph = compileYaml(`services:\n  a: { class: A }\n${broken}`);
    expect(problemsOf(graph)).toEqual(['error syntax-error config/services.yaml:3']);
    expect(graph.diagnostics[0].message).toMatch(cause);
    expect(nodeOf(graph, 'a').class).toBe('A');
  });

  it('an XML file that is cut off', () => {
    const graph = compileFiles({ 'config/services.xml': XML.slice(0, XML.indexOf('</services>')) });
    expect(graph.diagnostics).toMatchObject([{ message: expect.stringContaining('cut off'), source: { line: 3 } }]);
    expect(nodeOf(graph, 'café crème').class).toBe('A');
  });

  it('an XML entity, which is neither fetched nor read', async () => {
    const requests = [];
    const server = createServer((request, reply) => reply.end(String(requests.push(request.url))));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${server.address().port}`;
    const doctype = `<!DOCTYPE container [<!ENTITY a SYSTEM "${url}/entity"><!ENTITY b SYSTEM "private.txt">]>`;
    const graph = compileFiles({
      'config/services.xml': XML.replace('\n', `\n${doctype}`).replace('5 €', '&a;&b;'),
      'config/private.txt': 'not for the graph',
    });
    await fetch(`${url}/after`);

    expect(requests).toEqual(['/after']);
    expect(JSON.stringify(graph)).not.toContain('not for the graph');
    expect(graph.diagnostics).toMatchObject([
      { message: expect.stringContaining('document type'), source: { line: 2 } },
    ]);
  });
});

it('JSON in a legacy code page is read, with a warning that the encoding is a guess', () => {
  const graph = compileFiles({ 'config/services.json': Buffer.from('{"parameters": {"name": "crème"}}', 'latin1') });
  expect(graph.parameters.at(-1).value).toBe('crème');
  expect(problemsOf(graph)).toEqual(['warning file-encoding config/services.json:1']);
});

it.each([
  ['composer.json', '{\n  "name": "acme/shop",\n}', 3],
  ['composer.lock', '{\n<<<<<<< HEAD\n  "content-hash": "a"\n=======\n  "content-hash": "b"\n>>>>>>> other\n}', 2],
  ['vendor/composer/installed.json', '', 1],
])('a broken %s is a warning with its line, and the config is read all the same', (file, text, line) => {
  const graph = compileFiles({ 'config/services.yaml': 'services: { mailer: { class: Smtp } }', [file]: text });
  expect(problemsOf(graph)).toEqual([`warning syntax-error ${file}:${line}`]);
  expect(nodeOf(graph, 'mailer').class).toBe('Smtp');
});
