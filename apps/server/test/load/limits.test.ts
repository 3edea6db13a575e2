import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

const ROW = 10_000;
const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');
const services = (count, line) => `services:\n  s0: { class: A, public: true, arguments: [a] }\n${lines(count, line)}`;
const xml = (body) => `<container xmlns="http://symfony.com/schema/dic/services">${body}</container>`;
const php = (code) => `<?php\n${code}`;
const doubling = (count, first, next) =>
  `parameters:\n  p0: ${first}\n${lines(count, (n) => `  p${n + 1}: ${next(`%p${n}%`)}`)}`;

/** Input that grew without bound would end this process with "out of memory". */
async function graphUnderMemoryCap(path) {
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const { code, stdout, stderr } = await runCli(['graph', path, '--strict'], { env });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

const graphOf = (name, text) => graphUnderMemoryCap(join(tempFolder({ [name]: text }), name));
const nodeOf = (graph, id) => graph.nodes.find((node) => node.id === id);
const refusal = (words) => expect.objectContaining({ code: 'limit-exceeded', message: expect.stringContaining(words) });

describe('past a limit, the refusal names it', { timeout: 180_000 }, () => {
  it.each([
    ['YAML nesting', 'a.yaml', () => `parameters:\n  a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, '100 levels'],
    ['XML nesting', 'a.xml', () => xml(`<parameters>${'<parameter>'.repeat(100_000)}`), '100 levels'],
    ['values in a YAML file', 'a.yaml', () => `parameters:\n  a: [${'1,'.repeat(3_000_000)}]`, '500000 lines'],
    ['elements in an XML file', 'a.xml', () => xml('<a/>'.repeat(5_000_000)), '1000000 elements'],
    [
      'YAML aliases of aliases',
      'a.yaml',
      () => `parameters:\n  a0: &a0 [x, x]\n${lines(60, (n) => `  a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
      'aliases expand',
    ],
    [
      'YAML aliases of a long text',
      'a.yaml',
      () => `parameters:\n  a: &a ${'x'.repeat(100_000)}\n  b: [${'*a,'.repeat(20_000)}]`,
      'aliases expand',
    ],
    ['a text parameter', 'a.yaml', () => doubling(60, 'text', (p) => `'${p}${p}'`), 'past 4000000 characters'],
    ['an array parameter', 'a.yaml', () => doubling(60, '[a]', (p) => `['${p}', '${p}']`), 'past 4000000 characters'],
    [
      'all parameters together',
      'a.yaml',
      () =>
        doubling(18, 'text', (p) => `'${p}${p}'`) +
        services(2000, (n) => `  u${n}: { class: A, arguments: ['${n}%p18%'] }`),
      'past 16000000 characters',
    ],
    [
      'arguments that pile up through parents',
      'a.yaml',
      () => services(5000, (n) => `  s${n + 1}: { parent: s${n}, arguments: [${n}] }`),
      'Parents and tags expand',
    ],
    [
      'services that all receive each other by tag',
      'a.yaml',
      () => services(5000, (n) => `  t${n}: { class: A, tags: [t], arguments: [!tagged_iterator t] }`),
      'Parents and tags expand',
    ],
    [
      'a PHP loop that declares without end',
      'a.php',
      () => php('for ($i = 0; ; ++$i) $container->register("s$i", "A");'),
      '1,000,000 steps',
    ],
    ['a PHP loop that fills an array', 'a.php', () => php('$a = []; while (true) $a[] = [[], []];'), '1,000,000 steps'],
    ['a PHP text that doubles', 'a.php', () => php('$s = "text"; while (true) $s .= $s;'), '1,000,000 steps'],
    ['a PHP range', 'a.php', () => php('range(1, 10 ** 10);'), 'too large'],
    ['PHP recursion', 'a.php', () => php('function f() { f(); } f();'), '100 calls'],
    ['a PHP file that includes itself', 'a.php', () => php('require __FILE__;'), '100 calls'],
    [
      'PHP arrays that share their parts',
      'a.php',
      () =>
        php('$a = [1]; for ($i = 0; $i < 60; ++$i) $a = [$a, $a]; $container->register("a", "A")->addArgument($a);'),
      '4,000,000 entries',
    ],
    [
      'a PHP definition that holds itself',
      'a.php',
      () => php('$a = $container->register("a", "A"); $a->addArgument($a);'),
      '100 deep',
    ],
    [
      'a PHP loop that amends one service',
      'a.php',
      () => php('$container->register("a", "A"); while (true) $container->getDefinition("a")->addTag("t");'),
      '1,000,000 steps',
    ],
  ])('%s', async (_, name, text, words) => {
    const graph = await graphOf(name, text());
    expect(graph.diagnostics).toContainEqual(refusal(words));
    expect(graph.diagnostics.every(({ source }) => source.file === name && source.line >= 1)).toBe(true);
  });

  it('the size of a file, while the other files still count', async () => {
    const folder = tempFolder({
      'config/services.yaml': 'imports: [huge.yaml]\nservices:\n  a: { class: A }',
      'config/huge.yaml': '',
    });
    truncateSync(join(folder, 'config', 'huge.yaml'), 9 * 2 ** 20);
    const graph = await graphUnderMemoryCap(folder);
    expect(graph.diagnostics).toEqual([refusal('"config/huge.yaml" is larger than 8 MB')]);
    expect(nodeOf(graph, 'a').class).toBe('A');
  });

  it('files that each import the next twice', async () => {
    const files = Array.from({ length: 40 }, (_, n) => [`${n}.yaml`, `imports: [${n + 1}.yaml, ${n + 1}.yaml]`]);
    const graph = await graphUnderMemoryCap(
      join(tempFolder({ ...Object.fromEntries(files), '40.yaml': '' }), '0.yaml'),
    );
    expect(graph.diagnostics).toContainEqual(refusal('More than 20000 files are imported'));
  });
});

describe('10,000 in a row are ordinary', { timeout: 180_000 }, () => {
  it('parents, each declared before its own', async () => {
    const children = lines(ROW, (n) => `  s${ROW - n}: { parent: s${ROW - n - 1} }`);
    const graph = await graphOf('a.yaml', `services:\n${children}  s0: { class: A, arguments: [a] }`);
    expect(graph.diagnostics).toEqual([]);
    expect(nodeOf(graph, `s${ROW}`)).toMatchObject({ class: 'A', arguments: [{ value: 'a', origin: { via: 's0' } }] });
  });

  it('services in one PHP chain', async () => {
    const chain = lines(ROW, (n) => `->set('s${n}', 'A')->public()->args([${n}])`);
    const graph = await graphOf('a.php', php(`return function ($container) { $container->services()${chain}; };`));
    expect(graph.diagnostics).toEqual([]);
    expect(graph.nodes).toHaveLength(ROW);
  });

  it('aliases, and children of the last', async () => {
    const graph = await graphOf(
      'a.yaml',
      services(ROW, (n) => `  s${n + 1}: '@s${n}'\n  c${n}: { parent: s${ROW} }`),
    );
    expect(graph.diagnostics).toEqual([]);
    expect(nodeOf(graph, 'c0').class).toBe('A');
  });

  it('decorators of one service, each with a tag to hand on', async () => {
    const graph = await graphOf(
      'a.yaml',
      services(ROW, (n) => `  d${n}: { class: D, decorates: s0, arguments: ['@.inner'], tags: [t${n}] }`),
    );
    expect(graph.diagnostics).toEqual([]);
    expect(graph.chains.map(({ layers }) => [layers.length, layers[0].service])).toEqual([[ROW + 1, `d${ROW - 1}`]]);
    expect(nodeOf(graph, `d${ROW - 1}`).tags.filter(({ name }) => name.startsWith('t'))).toHaveLength(ROW);
  });

  it('decorators of decorators, whose repeated chains are left out', async () => {
    const graph = await graphOf(
      'a.yaml',
      services(ROW, (n) => `  s${n + 1}: { class: D, decorates: s${n}, arguments: ['@.inner'] }`),
    );
    expect(graph.diagnostics).toEqual([refusal('left out')]);
    expect(graph.diagnostics[0].severity).toBe('warning');
    expect(graph.chains.find(({ id }) => id === 's0').layers).toHaveLength(ROW + 1);
  });

  it('parameters, and dependencies that close a circle', async () => {
    const parameters = `parameters:\n${lines(ROW, (n) => `  p${n}: '%p${n + 1}%'`)}  p${ROW}: end\n`;
    const circle = lines(ROW, (n) => `  s${n}: { class: A, public: true, arguments: ['@s${(n + 1) % ROW}'] }`);
    const graph = await graphOf('a.yaml', `${parameters}services:\n${circle}`);
    expect(graph.parameters[0]).toMatchObject({ name: 'p0', value: 'end' });
    expect(graph.diagnostics.map(({ code, ids }) => [code, ids.length])).toEqual([['circular-reference', ROW]]);
  });

  it('declarations of one id, and anonymous services in one place', async () => {
    const anonymous = lines(ROW, () => '<argument type="service"><service class="B"/></argument>');
    const declarations = lines(ROW, (n) => `<service id="a" class="A${n}"/>`);
    const graph = await graphOf(
      'a.xml',
      xml(`<services>${declarations}<service id="b" class="B">${anonymous}</service></services>`),
    );
    expect(nodeOf(graph, 'a').class).toBe(`A${ROW - 1}`);
    expect(nodeOf(graph, 'a').replaced.at(-1).class).toBe(`A${ROW - 2}`);
    expect(graph.nodes).toHaveLength(ROW + 2);
  });
});
