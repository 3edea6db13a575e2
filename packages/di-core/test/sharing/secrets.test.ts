import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createSnapshot,
  diffGraphs,
  diffMarkdown,
  type Graph,
  GraphIndex,
  KEPT_TAG_ATTRIBUTES,
  pictureDot,
  pictureMermaid,
  pictureOf,
  readSnapshot,
  redactGraph,
  snapshotHtml,
  snapshotJson,
} from '../../src/graph/index.ts';
import { DUMP, dumpXml } from '../support/dumps.ts';
import { argumentsOf, compileFiles, compileYaml, type Files, nodeOf } from '../support/projects.ts';
import { PAGE } from './support.ts';

const yaml = (text: string): Files => ({ 'config/services.yaml': text });
const service = (keys: string, before = ''): Files =>
  yaml(`${before}\nservices:\n  other: { class: Other }\n  it: { class: It, public: true, ${keys} }`);
const xml = (inside: string): Files => ({
  'config/services.xml': `<container xmlns="http://symfony.com/schema/dic/services"><services><service id="it" class="It">${inside}</service></services></container>`,
});
const php = (code: string): Files => ({
  'config/services.php': `<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
    return function (ContainerConfigurator $c) { $it = $c->services()->set('it', 'It'); ${code}; };`,
});
const phpClass = (code: string, keys = 'autowire: true, autoconfigure: true'): Files => ({
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'src/It.php': `<?php namespace App; use Symfony\\Component\\DependencyInjection\\Attribute as A; ${code}`,
  ...yaml(`services:\n  App\\It: { public: true, ${keys} }`),
});
const dump = (inside: string, parameters = ''): Files => ({
  ...yaml('services:'),
  [DUMP]: dumpXml(`<service id="it" class="It">${inside}</service>`, parameters),
});

/** Each position puts its marker into the graph, or the test would prove nothing. */
const POSITIONS: Record<string, (marker: string) => Files> = {
  argument: (m) => service(`arguments: ['${m}']`),
  'named argument': (m) => service(`arguments: { $key: '${m}' }`),
  'nested array': (m) => service(`arguments: [[[{ a: ['${m}'] }]]]`),
  'array key': (m) => service(`arguments: [{ '${m}': true }]`),
  'key of a reference': (m) => service(`arguments: [{ '${m}': '@other' }]`),
  'locator key': (m) => service(`arguments: [!service_locator { '${m}': '@other' }]`),
  iterator: (m) => service(`arguments: [!iterator ['${m}']]`),
  'anonymous service': (m) => service(`arguments: [!service { class: X, arguments: ['${m}'] }]`),
  'abstract argument': (m) => service(`arguments: [!abstract '${m}']`),
  expression: (m) => service(`arguments: ["@=service('other').get('${m}')"]`),
  'factory expression': (m) => service(`factory: "@=service('other').make('${m}')"`),
  call: (m) => service(`calls: [[set, ['${m}']]]`),
  property: (m) => service(`properties: { p: '${m}' }`),
  getter: (m) => service(`getters: { getIt: '${m}' }`),
  'tag attribute': (m) => service(`tags: [{ name: t, token: '${m}' }]`),
  'tag attribute name': (m) => service(`tags: [{ name: t, '${m}': true }]`),
  'map in a kept tag attribute': (m) => service(`tags: [{ name: t, event: { a: '${m}' } }]`),
  'absolute path in a kept tag attribute': (m) => service(`tags: [{ name: t, alias: '/home/${m}/x' }]`),
  'moved tag': (m) =>
    yaml(`services:\n  a: { class: A, tags: [{ name: t, x: '${m}' }] }\n  b: { class: B, decorates: a }`),
  deprecation: (m) => service(`deprecated: { package: '${m}', version: '${m}', message: '%service_id% ${m}' }`),
  'use of a deprecated service': (m) =>
    yaml(`services:
      old: { class: A, deprecated: { package: '${m}', version: '${m}', message: '%service_id% ${m}' } }
      old.alias: { alias: old, deprecated: { package: '${m}', version: '${m}', message: '%alias_id% ${m}' } }
      it: { class: It, public: true, arguments: ['@old', '@old.alias'] }`),
  parameter: (m) => service(`arguments: ['%p%']`, `parameters: { p: '${m}' }`),
  'parameter in a key': (m) => service(`arguments: [{ '%p%': 1 }]`, `parameters: { p: '${m}' }`),
  'parameter array': (m) => yaml(`parameters: { p: { '${m}': ['${m}'] } }`),
  'text around a parameter': (m) => service(`arguments: ['${m}%p%${m}']`, 'parameters: { p: x }'),
  'text between percent signs': (m) => service(`arguments: ['pass%${m}%word']`),
  'text around a placeholder': (m) => service(`arguments: ['${m}%env(A)%${m}']`),
  'default of an env variable': (m) => service(`arguments: ['%env(A)%']`, `parameters: { env(A): '${m}' }`),
  'word in an env processor': (m) => service(`arguments: ['%env(default:${m}:A)%', '%env(key:${m}:json:A)%']`),
  'shell default in a placeholder': (m) => service(`arguments: ['%p%']`, `parameters: { p: '%env(A:-${m})%' }`),
  'value after the name in a placeholder': (m) => service(`arguments: ['%env(A:${m})%', '%env(int:A:${m})%']`),
  'default after the name in a placeholder': (m) => service(`arguments: ['%env(default:A:${m})%']`),
  'assignment in a placeholder': (m) => service(`arguments: ['%env(A=${m})%', '%env(A-${m})%', '%env(A,${m})%']`),
  'mistyped placeholder as the name of a parameter': (m) => yaml(`parameters: { 'env(A:-${m})': x }`),
  'percent signs in a URL': (m) => service(`arguments: ['%p%']`, `parameters: { p: 'smtp://a%40b:${m}%21@c' }`),
  'free text in each kept tag attribute': (m) =>
    service(`tags: [{ name: t, ${KEPT_TAG_ATTRIBUTES.map((name) => `${name}: 'run --password=${m}'`).join(', ')} }]`),
  'URL in a kept tag attribute': (m) => service(`tags: [{ name: t, id: 'mysql://root:${m}@db' }]`),
  'free text as the event of a listener': (m) =>
    service(`tags: [{ name: kernel.event_listener, event: 'a --key=${m}', method: 'a ${m}', dispatcher: 'b=${m}' }]`),
  'env closure': (m) => service(`arguments: [!env_closure '${m}%env(A)%']`),
  binding: (m) => phpClass('class It { function __construct($key) {} }', `bind: { $key: '${m}' }`),
  'overridden argument': (m) =>
    yaml(`services:\n  a: { class: A, arguments: ['${m}'] }\n  b: { parent: a, arguments: { index_0: x } }`),
  'replaced definition': (m) => ({
    ...service(`arguments: ['${m}'], calls: [[set, ['${m}']]], tags: [{ name: t, x: '${m}' }]`),
    'config/services_dev.yaml': 'services: { it: { class: It } }',
  }),
  'wrong type of argument': (m) => phpClass('class It { function __construct(array $a) {} }', `arguments: ['${m}']`),
  'unknown key': (m) => service(`'${m}': 1`),
  'missing import': (m) => yaml(`imports: [{ resource: '${m}.yaml' }]`),
  'unknown YAML tag': (m) => service(`arguments: [!${m} x]`),
  'XML argument': (m) => xml(`<argument type="collection"><argument key="${m}">${m}</argument></argument>`),
  'XML syntax error': (m) => xml(`<argument><${m}:a/></argument>`),
  INI: (m) => ({ ...yaml('imports: [{ resource: p.ini }]'), 'config/p.ini': `[parameters]\np = "${m}"` }),
  'PHP config': (m) => php(`$it->arg(0, 'a' . '${m}')`),
  'PHP that is not evaluated': (m) => php(`$it->arg(0, x${m}('${m}'))`),
  'PHP syntax error': (m) => php(`$it ${m}`),
  attribute: (m) => phpClass(`class It { function __construct(#[A\\Autowire('${m}')] string $key) {} }`),
  'tag from an attribute': (m) => phpClass(`#[A\\AutoconfigureTag('t', ['x' => '${m}'])] class It {}`),
  'dumped argument': (m) => dump(`<argument>${m}</argument><tag name="t" x="${m}"/>`),
  'dumped parameter': (m) => dump('', `<parameter key="kernel.secret">${m}</parameter>`),
  'dumped absolute path': (m) => dump(`<argument>/opt/${m}/x.php</argument><file>/opt/${m}/y.php</file>`),
  'argument that contradicts the dump': (m) => ({
    ...dump('<argument>x</argument>'),
    ...service(`arguments: ['${m}']`),
  }),
};

function sharedOutputs(graph: Graph): string[] {
  const snapshot = createSnapshot(graph);
  const others = [compileYaml('services: { it: { class: Before } }'), compileYaml('services:')];
  const diffs = others.flatMap((other) => [diffGraphs(other, graph), diffGraphs(graph, other)]);
  // The page draws its pictures from the graph as it is.
  const pictures = (['decoration', 'inheritance', 'aliases', 'dependencies', 'map'] as const).flatMap((lens) =>
    [undefined, 'it'].map((select) => pictureOf(new GraphIndex(graph), lens, { select })),
  );
  return [
    snapshotJson(snapshot),
    JSON.stringify(readSnapshot(snapshotHtml(snapshot, PAGE))),
    ...diffs.flatMap((diff) => [JSON.stringify(diff), diffMarkdown(diff)]),
    ...pictures.flatMap((picture) => [JSON.stringify(picture), pictureDot(picture), pictureMermaid(picture)]),
  ];
}

describe('a marker leaves in no snapshot, diff or picture', () => {
  const markers = fc.stringMatching(/^zq[a-z0-9]{8,14}$/);
  test.each(Object.entries(POSITIONS))('%s', (_, plant) => {
    const property = fc.property(markers, fc.boolean(), (marker, strict) => {
      const graph = compileFiles(plant(marker), { strict });
      // A parser's message may quote only the start of a word, and that must not leave either.
      const start = marker.slice(0, 7);
      expect(snapshotJson(createSnapshot(graph, { withValues: true }))).toContain(start);
      expect(sharedOutputs(graph).filter((output) => output.includes(start))).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 4, endOnFailure: true });
  });
});

test.each([
  ['a parameter', service(`arguments: ['%p%']`, "parameters: { p: '@zqsecret', q: ['@zqsecret'] }")],
  ['an argument', service(`arguments: ['@zqsecret!#1']`)],
])('a password that starts with @ in %s is in no snapshot or diff', (_, files) => {
  for (const strict of [false, true]) {
    const graph = compileFiles(files, { strict });
    const diff = diffGraphs(compileYaml('services:'), graph);
    expect(JSON.stringify(graph)).toContain('zqsecret');
    expect([snapshotJson(createSnapshot(graph)), JSON.stringify(diff)].join()).not.toContain('zqsecret');
  }
});

test('a snapshot is the same whatever the literals are, so it holds no hash or length of one', () => {
  const literal = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer()).filter((it) => !/[%@]/.test(String(it)));
  const snapshotWith = (value: unknown): string => {
    const text = JSON.stringify(value);
    const graph = compileYaml(
      `parameters:\n  p: ${text}\nservices:\n  it:\n    class: It\n    arguments:\n      - ${text}\n      - !service\n        class: X\n        arguments: [${text}]`,
    );
    return snapshotJson(createSnapshot({ ...graph, project: { ...graph.project, name: 'app' } }));
  };
  const expected = snapshotWith('x');
  fc.assert(
    fc.property(literal, (value) => void expect(snapshotWith(value)).toBe(expected)),
    { seed: 5, numRuns: 30 },
  );
});

test('a file outside the project keeps its name and its package, and not the way to it', () => {
  const graph = compileFiles(service(''));
  const files = ['../../home/someone/shared.yaml', '../someone/vendor/acme/kit/services.xml'];
  const diagnostics = files.map((file) => ({
    severity: 'warning' as const,
    code: 'lost-definition',
    message: `It replaces the one at ${file}:3.`,
    source: { file, line: 3 },
  }));
  const shared = redactGraph({ ...graph, diagnostics });
  expect(shared.diagnostics.map(({ source }) => source?.file)).toEqual([
    '(withheld)/shared.yaml',
    '(withheld)/vendor/acme/kit/services.xml',
  ]);
  expect(JSON.stringify(shared)).not.toContain('someone');
});

test('what is on the allow-list stays', () => {
  const graph = redactGraph(
    compileFiles(
      service(
        `arguments: [true, ~, '@other', '%env(int:PORT)%', 'https://%env(HOST)%/x', 42], tags: [{ name: t, priority: 3, event: e, dsn: x }]`,
      ),
    ),
  );
  expect(argumentsOf(graph, 'it')).toEqual([
    true,
    null,
    { kind: 'reference', id: 'other' },
    '%env(int:PORT)%',
    '(withheld)%env(HOST)%(withheld)',
    { kind: 'withheld' },
  ]);
  expect(nodeOf(graph, 'it')).toMatchObject({
    class: 'It',
    public: true,
    source: { file: 'config/services.yaml', line: 4 },
  });
  expect(nodeOf(graph, 'it').tags?.[0]?.attributes).toEqual({ priority: 3, event: 'e', '…': { kind: 'withheld' } });
});

test('a field, a kind of value or a diagnostic code that the allow-list does not know is withheld', () => {
  const graph = JSON.parse(
    JSON.stringify(compileFiles(service("arguments: ['@other']")), (key, value) =>
      value?.constructor === Object && key !== 'origins' ? { ...value, future: 'marker' } : value,
    ),
  );
  nodeOf(graph, 'it').arguments?.push({ key: 1, value: { kind: 'future', text: 'marker' } });
  graph.diagnostics.push({ severity: 'error', code: 'future', message: 'marker', hint: 'marker' });
  expect(JSON.stringify(redactGraph(graph))).not.toContain('marker');
});
