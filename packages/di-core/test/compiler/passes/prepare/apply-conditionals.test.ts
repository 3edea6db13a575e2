import { describe, expect, it } from 'vitest';
import { compileApp, ref, serviceIds, tagsOf } from '../../../support/php-app.ts';
import { nodeOf } from '../../../support/projects.ts';

const SUBSCRIBER = '\\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface';

describe("the framework's autoconfiguration, without vendor/", () => {
  it.each([
    ['class It extends \\Symfony\\Component\\Console\\Command\\Command {}', ['console.command']],
    [`class It implements ${SUBSCRIBER} {}`, ['kernel.event_subscriber']],
    ['class It extends \\Twig\\Extension\\AbstractExtension {}', ['twig.extension']],
    ["#[AsCommand('app:sync')] class It {}", [['console.command', { command: 'app:sync' }]]],
    [
      "#[AsMessageHandler(fromTransport: 'mail')] class It {}",
      [['messenger.message_handler', { from_transport: 'mail' }]],
    ],
    [
      "class It { #[AsEventListener('paid', priority: 5)] function onPaid() {} }",
      [['kernel.event_listener', { event: 'paid', priority: 5, method: 'onPaid' }]],
    ],
  ])('tags %s', (code, tags) => {
    expect(tagsOf(compileApp({ framework: true, classes: [code] }), 'App\\It')).toEqual(tags);
  });

  it('plays no part in a whole container that has no framework', () => {
    expect(tagsOf(compileApp({ classes: [`class It implements ${SUBSCRIBER} {}`] }), 'App\\It')).toEqual([]);
  });

  it('keeps entities out of the container since 7.3', () => {
    const idsIn = (version: string) =>
      serviceIds(compileApp({ version, framework: true, classes: ['#[Entity] class It {}'] }));
    expect([idsIn('7.2.0'), idsIn('7.3.0')]).toEqual([['App\\It'], []]);
  });

  it('gives a decorator only the tags that describe its behaviour', () => {
    const graph = compileApp({
      framework: true,
      classes: [
        'class Base {}',
        `#[AsDecorator(Base::class)] class It extends \\Twig\\Extension\\AbstractExtension implements ${SUBSCRIBER} {}`,
      ],
    });
    expect(tagsOf(graph, 'App\\It')).toEqual(['kernel.event_subscriber', ['container.decorator', expect.anything()]]);
  });
});

describe('Autoconfigure', () => {
  it('reaches the implementations of an interface, and names the attribute as the reason', () => {
    const graph = compileApp({
      classes: [
        "#[Autoconfigure(calls: [['setClock', ['@App\\Clock']]], bind: ['$size' => 3])] #[AutoconfigureTag] interface Job {}",
        'class Clock {}',
        'class It implements Job { function __construct(int $size) {} function setClock($clock) {} }',
      ],
    });
    const origin = { kind: 'autoconfigure', via: 'App\\Job', source: { file: 'src/Job.php', line: 2 } };
    expect(nodeOf(graph, 'App\\It')).toMatchObject({
      tags: [{ name: 'App\\Job', origin }],
      arguments: [{ value: 3 }],
      calls: [{ method: 'setClock', origin, arguments: [{ value: ref('App\\Clock') }] }],
    });
  });

  it('keeps a class with a resource tag from being a service', () => {
    const classes = ["#[AutoconfigureResourceTag('app.model')] interface Model {}", 'class It implements Model {}'];
    expect(serviceIds(compileApp({ classes }))).toEqual([]);
  });
});
