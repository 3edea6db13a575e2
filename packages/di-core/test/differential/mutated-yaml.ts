import type { Random } from './random.ts';

const SERVICE_FILE = `imports:
    - { resource: more.yaml, ignore_errors: true }

parameters:
    prefix: shop   # a comment
    sizes: [1, 2.5, ~, true, 'x y', "a\\tb"]
    url: https://example.org/a#b
    note: |
        first line
        second line

services:
    _defaults: &shared
        autowire: true
        bind: { $name: '%prefix%', $limit: 10 }

    App\\Mailer:
        arguments:
            - '@logger'
            - !tagged_iterator app.rule
            - key: value
              other: [a, { b: c }]
        calls:
        - [setClock, ['@clock']]
        - setName: [two words]
        tags: [
            { name: app.rule, priority: -5 },
            app.other
        ]
        deprecated:
            message: 'It goes away,
                and soon.'
    mailer: '@App\\Mailer'
    copy:
        <<: *shared
        class: App\\Copy
`;

const SLIPS = [...':,\'"[]{}#- ', ',,', ': ', ' #note', '#note', 'word', '\n'];

/** The service file after one or two of the slips that people make while they edit. */
export function mutatedYaml(random: Random): string {
  let text = SERVICE_FILE;
  for (let left = 1 + random.below(2); left > 0; left--) text = mutate(random, text);
  return text;
}

function mutate(random: Random, text: string): string {
  const lines = text.split('\n');
  const row = random.below(lines.length);
  const line = lines[row];
  const column = random.pick([...line.matchAll(/\b|(?<=[^\w ])|$/g)]).index;
  const [before, after] = [line.slice(0, column), line.slice(column)];
  const edited = random.pick([
    () => [before + random.pick(SLIPS) + after],
    () => [line + random.pick(SLIPS)],
    () => [before + after.slice(1)],
    () => [before, ' '.repeat(Math.max(0, line.search(/\S/)) + random.pick([0, 2, 4])) + after],
    () => [random.pick([` ${line}`, `    ${line}`, line.replace(/^ {1,4}/, '')])],
    () => [line, line],
    () => [],
  ])();
  return lines.toSpliced(row, 1, ...edited).join('\n');
}
