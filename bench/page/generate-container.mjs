import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const AREAS = 'Cart Catalog Checkout Content Customer Import Mail Media Order Payment Search Shipping'.split(' ');
const TOPICS = 'Address Basket Coupon Currency Invoice Label Price Product Refund Review Stock Tax Token'.split(' ');
const ROLES = 'Builder Controller Factory Handler Loader Provider Repository Resolver Subscriber Validator'.split(' ');
const PER_FILE = 250;
const PARAMETERS = 300;

const pick = (words, number) => words[number % words.length];

function idOf(number) {
  const [area, topic] = [pick(AREAS, Math.floor(number / 7)), pick(TOPICS, number)];
  return `Acme\\Commerce\\${area}\\${topic}\\Part${number % 11}\\${topic}${pick(ROLES, number * 7)}${number}`;
}

/** Three dependencies on earlier services, one of them among a few that everything uses. */
function service(number) {
  const needs = number < 20 ? [] : [number % 20, number - 3, (number * 7919) % (number - 1)];
  const values = [...needs.map((other) => `'@${idOf(other)}'`), `'%setting.${number % PARAMETERS}%'`];
  const lines = [`  ${idOf(number)}:`, `    arguments: [${values.join(', ')}]`];
  if (number % 5 === 0) lines.push('    public: true');
  const tags = [
    number % 3 === 0 && `{ name: app.tag_${number % 120}, priority: ${number % 7} }`,
    number % 17 === 0 &&
      `{ name: kernel.event_listener, event: app.event_${number % 60}, method: handle, priority: ${number % 5} }`,
  ].filter(Boolean);
  if (tags.length > 0) lines.push(`    tags: [${tags.join(', ')}]`);
  if (number % 40 === 1) lines.push(`    parent: base.${number % 9}`);
  if (number % 100 > 96) {
    lines[1] = `    arguments: ['@.inner', '@${idOf(number % 20)}']`;
    lines.push(`    decorates: ${idOf(number - (number % 100) + 96)}`, `    decoration_priority: ${number % 2}`);
  }
  if (number % 10 === 0) lines.push(`  app.alias_${number}: '@${idOf(number)}'`);
  return lines.join('\n');
}

/** Writes a folder of service files with tags, listeners, parameters, parents, aliases and decorators among `size` services. */
export function generateContainer(folder, size) {
  const range = (length, start = 0) => Array.from({ length }, (_, at) => start + at);
  const write = (name, lines) => writeFileSync(join(folder, `${name}.yaml`), `${lines.join('\n')}\n`);
  mkdirSync(folder);
  write('base', [
    'parameters:',
    ...range(PARAMETERS).map((number) => `  setting.${number}: ${number}`),
    'services:',
    ...range(9).map((number) => `  base.${number}: { abstract: true }`),
  ]);
  for (let first = 0; first < size; first += PER_FILE) {
    write(`services-${first}`, ['services:', ...range(Math.min(PER_FILE, size - first), first).map(service)]);
  }
}
