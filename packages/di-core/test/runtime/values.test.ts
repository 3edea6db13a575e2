import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { EnvNotFoundException } from '../../src/index.ts';
import { BOX, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  const argumentsOf = async (values: unknown[], parameters = {}, options = {}) => {
    const box = { class: './src/app.ts#Box', public: true, arguments: values };
    const services = { box, other: { class: './src/app.ts#Box', arguments: ['other', 2] } };
    const { container } = await build(BOX, JSON.stringify({ parameters, services }), options);
    return container.get('box').values;
  };

  test('parameters nest, keep their type, and can be escaped', async () => {
    const parameters = { port: 25, host: 'h', url: '%host%:%port%', list: ['%port%', { '%host%': true }] };
    const text = `a'b"c\`\${d}\\\n\u2028`;
    expect(
      await argumentsOf(['%port%', '%url%', '%list%', '100%%', '%%host%%', '@@at', {}, [], text], parameters),
    ).toStrictEqual([25, 'h:25', [25, { h: true }], '100%', '%host%', '@at', {}, [], text]);
  });

  test('parameters can be read, but build parameters are gone', async () => {
    const { container } = await build(
      BOX,
      `
      parameters: { .temporary: built, kept: '%.temporary%!' }
      services: { box: { class: '#Box', public: true, arguments: ['%.temporary%', "@=parameter('.temporary')"] } }`,
    );
    expect([container.getParameter('kept'), ...container.get('box').values]).toEqual(['built!', 'built', 'built']);
    expect([container.hasParameter('kept'), container.hasParameter('.temporary')]).toEqual([true, false]);
    expect(() => container.getParameter('.temporary')).toThrow('build parameter');
    expect(() => container.getParameter('kpet')).toThrow('Did you mean "kept"?');
  });

  test('constants and enum members are read from their module', async () => {
    const { container, app } = await build(
      `
      export const LIMIT = 2 * 5;
      export const START = new Date(0);
      export enum Level { Debug = 'debug' }
      export class Logger { constructor(readonly level: Level, readonly limit: number, readonly start: Date) {} }`,
      `
      services:
        '#Logger': { public: true, arguments: [!php/enum '#Level::Debug', !php/const '#LIMIT', !php/const '#START'] }`,
    );
    expect({ ...container.get(app.Logger) }).toEqual({ level: 'debug', limit: 10, start: app.START });
  });

  test('environment variables are read when the service is built', async () => {
    const env = {};
    const { container } = await build(
      BOX,
      `
      parameters: { dsn: 'smtp://%env(HOST)%:%env(PORT)%', env(PORT): '25' }
      services:
        box: { class: '#Box', public: true, arguments: ['%dsn%', !env_closure '%env(HOST)%', !env_closure ['%env(NONE)%', no]] }`,
      { env },
    );
    expect(() => container.get('box')).toThrow(EnvNotFoundException);
    env.HOST = 'a';
    const [dsn, host, none] = container.get('box').values;
    env.HOST = 'b';
    expect([dsn, host(), none(), container.getParameter('dsn')]).toEqual(['smtp://a:25', 'b', 'no', 'smtp://b:25']);
  });

  test('the processors convert as Symfony’s do', async () => {
    const file = fileURLToPath(new URL('../../package.json', import.meta.url));
    const env = {
      N: '4.5',
      ON: 'on',
      OFF: 'false',
      JSON: '{"a":[1]}',
      B64: 'w6k',
      CSV: 'a,"b,""c""",',
      PAD: ' x ',
      EMPTY: '',
      FILE: file,
    };
    Object.assign(env, { URL: 'http://me:p%40@h:80/db?x=1', TEMPLATE: '%name%/%env(N)%' });
    const expected = {
      'int:N': 4,
      'float:N': 4.5,
      'string:int:N': '4',
      'bool:ON': true,
      'bool:OFF': false,
      'not:OFF': true,
      'json:JSON': { a: [1] },
      'key:a:json:JSON': [1],
      'shuffle:key:a:json:JSON': [1],
      'base64:B64': 'é',
      'csv:CSV': ['a', 'b,"c"', ''],
      'trim:PAD': 'x',
      'urlencode:PAD': '%20x%20',
      'defined:EMPTY': false,
      'defined:N': true,
      'default:name:NONE': 'app',
      'default::EMPTY': null,
      'int:default::NONE': null,
      'resolve:TEMPLATE': 'app/4.5',
      'url:URL': {
        scheme: 'http',
        host: 'h',
        port: 80,
        user: 'me',
        pass: 'p@',
        path: 'db',
        query: 'x=1',
        fragment: null,
      },
      'query_string:URL': { x: '1' },
      'key:type:json:file:FILE': 'module',
      'upper:ON': 'ON',
    };
    const names = Object.keys(expected);
    const options = { env, envProcessors: { upper: (text) => text.toUpperCase() } };
    const values = await argumentsOf(
      names.map((name) => `%env(${name})%`),
      { name: 'app' },
      options,
    );
    expect(Object.fromEntries(names.map((name, at) => [name, values[at]]))).toEqual(expected);
  });

  test('a variable that does not convert is named, but its value is not', async () => {
    const failure = argumentsOf(['%env(int:PORT)%'], {}, { env: { PORT: 'secret' } });
    await expect(failure).rejects.toThrow(/^%env\(int:PORT\)% fails: PORT is not a number\.$/);
  });

  test('expressions speak Symfony’s language', async () => {
    const expected = {
      "service('other').first() ~ '!'": 'other!',
      "service('other').values[1] ** 3 - -1": 9,
      "parameter('debug') ? 'a' : 'b'": 'a',
      "container.hasParameter('none') ? 1 : env('NAME')": 'env',
      "not parameter('debug') or 2 in [1, 2] and 3 not in 1 .. 2": true,
      "parameter('name') starts with 'a' and parameter('name') matches '/PP$/i'": true,
      "parameter('name') == 'app' xor parameter('name') !== 'app'": true,
      "service('other').values[5]?.length ?? max(1, 2)": 2,
      "parameter('empty') ?: {a: 1, 'b c': [null]}": { a: 1, 'b c': [null] },
    };
    const texts = Object.keys(expected);
    const values = await argumentsOf(
      texts.map((text) => `@=${text}`),
      { debug: true, name: 'app', empty: '' },
      { env: { NAME: 'env' } },
    );
    expect(Object.fromEntries(texts.map((text, at) => [text, values[at]]))).toEqual(expected);
  });

  test.each([
    ["service('other').constructor", '"constructor" may not be read'],
    ["service('other')['construc' ~ 'tor']", 'may not read "constructor"'],
    ['process.exit()', '"process" is not a variable'],
    ["eval('1')", 'eval() is not a function'],
    ['1 +', 'invalid expression'],
    ["service('none')", '"box" needs "none", which does not exist'],
  ])('the expression %s is refused', async (text, message) => {
    await expect(argumentsOf([`@=${text}`])).rejects.toThrow(message);
  });
});
