import { describe, expect, it } from 'vitest';
import { redactGraph } from '../../../src/graph/index.ts';
import { DUMP, dumpXml, openDump } from '../../support/dumps.ts';
import { addListener, callsOf, eventOf, subscriber } from '../../support/events.ts';
import { compileApp } from '../../support/php-app.ts';

const app = (classes: string[], services: string[] = [], more = {}) =>
  compileApp({ classes, services, strict: false, ...more });

describe('from the sources', () => {
  it('reads every form of getSubscribedEvents(), with constants and inheritance', () => {
    const graph = app([
      subscriber('Base', "['a' => 'one', 'b' => ['two', static::EARLY]]", 'const EARLY = 5;', 'abstract'),
      `class Child extends Base { const EARLY = 7;
        static function getSubscribedEvents(): array {
          $events = parent::getSubscribedEvents();
          $events['c'][] = ['three'];
          $events['c'][] = ['four', 1];
          return $events + ['d' => ['method' => 'five', 'priority' => -1]];
        } }`,
    ]);
    expect(['a', 'b', 'c', 'd'].map((name) => callsOf(graph, name))).toEqual([
      ['App\\Child one 0'],
      ['App\\Child two 7'],
      ['App\\Child four 1', 'App\\Child three 0'],
      ['App\\Child five -1'],
    ]);
    expect(eventOf(graph, 'c').listeners.map(({ source }) => source.line)).toEqual([6, 5]);
  });

  it('breaks a tie by kind: calls on the dispatcher, listener tags, then subscribers', () => {
    const graph = app(
      [subscriber('A', "['e' => 'on']"), "#[AsEventListener('e')] class B { function __invoke() {} }"],
      ["event_dispatcher: { class: Hub, calls: [[addListener, [e, ['@c', go]]]] }", 'c: { class: C }'],
    );
    expect(callsOf(graph, 'e')).toEqual(['c go 0', 'App\\B __invoke 0', 'App\\A on 0']);
    expect(eventOf(graph, 'e').listeners.map(({ via }) => via)).toEqual(['call', 'attribute', 'subscriber']);
  });

  it('takes the event from each class of a parameter, after its alias', () => {
    const graph = app([
      `class A { #[AsEventListener]
        function on(\\Symfony\\Component\\HttpKernel\\Event\\ViewEvent|Paid $event) {} }`,
    ]);
    expect(graph.events.map(({ name }) => name)).toEqual(['App\\Paid', 'kernel.view']);
    expect(eventOf(graph, 'kernel.view').listeners[0]).toMatchObject({
      listensAs: 'Symfony\\Component\\HttpKernel\\Event\\ViewEvent',
      methodSource: { file: 'src/A.php', line: 3 },
    });
  });

  it('keeps dispatchers apart, and takes the layers and aliases of one for the same', () => {
    const tag = (dispatcher) => `{ name: kernel.event_listener, event: e, method: m, dispatcher: ${dispatcher} }`;
    const graph = app(
      [],
      [
        'event_dispatcher: { class: Hub }',
        'other: { class: Hub }',
        'traced: { class: Hub, decorates: other }',
        "main: '@event_dispatcher'",
        `a: { class: A, tags: [${tag('main')}, ${tag('traced')}] }`,
      ],
    );
    expect(graph.events.map(({ dispatcher }) => dispatcher)).toEqual([undefined, 'other']);
  });

  it('names the layer that is really called', () => {
    const graph = app([
      subscriber('A', "['e' => 'on']"),
      `#[AsDecorator(A::class)] ${subscriber('B', "['e' => 'go']")}`,
    ]);
    expect(callsOf(graph, 'e')).toEqual(['App\\B go 0']);
  });

  it('runs a listener twice that has both a tag and an attribute', () => {
    const graph = app(
      ["#[AsEventListener('e')] class A { function __invoke() {} }"],
      ['App\\A: { tags: [{ name: kernel.event_listener, event: e }] }'],
    );
    expect(callsOf(graph, 'e')).toEqual(['App\\A __invoke 0', 'App\\A __invoke 0']);
  });

  it('follows "before" and "after"', () => {
    const graph = app([
      "#[AsEventListener('e', 'on', 5)] class A {}",
      "#[AsEventListener('e', 'on', before: A::class . '::on')] class B {}",
    ]);
    expect(callsOf(graph, 'e')).toEqual(['App\\B on 5', 'App\\A on 5']);
    expect(eventOf(graph, 'e').orderedBy).toBe('constraints');
  });

  it('lists what it cannot evaluate, and never takes it for a default', () => {
    const graph = app(
      [
        subscriber('A', "['e' => ['on', \\Gone::FIRST], \\Gone::EVENT => 'other']"),
        "#[AsEventListener('e', 'on', \\Gone::FIRST)] class B {}",
        '#[AsEventListener(\\Gone::EVENT)] class C { function __invoke(Paid $event) {} }',
        subscriber('D', "['e' => ['on', -5]]"),
      ],
      ['gone: { class: Gone, tags: [kernel.event_subscriber] }'],
    );
    expect(callsOf(graph, 'e')).toEqual(['App\\D on -5', 'App\\B on null', 'App\\A on null']);
    expect(graph.unknownListeners.map(({ service, reason }) => `${service}: ${reason}`)).toEqual([
      'App\\C: The name of its event cannot be evaluated.',
      'App\\A: getSubscribedEvents() can be evaluated only in part: the constant Gone::EVENT is not known.',
      'gone: Its class is not in the input.',
    ]);
  });

  describe('a subscriber whose list depends on a condition', () => {
    const withList = (body: string) =>
      app([
        `class A implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface {
          static function getSubscribedEvents(): array { ${body} } }`,
      ]);

    it.each([
      "$all = ['sure' => 'on']; if (function_exists('pcntl_signal')) { $all['maybe'] = 'on'; } return $all;",
      "if (!\\Flags::isOn('new')) { return ['sure' => 'on']; } return ['sure' => 'on', 'maybe' => ['on', 5]];",
      "return \\PHP_SAPI === 'cli' ? ['sure' => 'on', 'maybe' => 'on'] : ['sure' => 'on'];",
      "return ['sure' => 'on'] + (getenv('X') ? ['maybe' => 'on'] : []);",
    ])('is in doubt only on the events that the condition decides: %s', (body) => {
      const graph = withList(body);
      expect(graph.events.map(({ name }) => name)).toEqual(['sure']);
      expect(graph.unknownListeners).toMatchObject([{ service: 'App\\A', event: 'maybe' }]);
    });

    it.each([
      "if (\\Flags::isOn('new')) { return \\Gone::events(); } return ['a' => 'on'];",
      "$all = ['a' => 'on']; foreach (\\Gone::events() as $name) { $all[$name] = 'on'; } return $all;",
      "$all = ['a' => 'on']; if (getenv('X')) { $all[\\Gone::EVENT] = 'on'; } return $all;",
      "$all = ['a' => 'on']; \\Gone::addTo($all); return $all;",
    ])('may listen to anything where a name is not known: %s', (body) => {
      expect(withList(body).unknownListeners.map(({ event }) => event)).toContain(undefined);
    });
  });

  it('keeps them in a snapshot, but for text that is no name', () => {
    const graph = redactGraph(app([subscriber('A', "['e' => ['on', 3], 'https://u:secret@host' => 'on']")]));
    expect(callsOf(graph, 'e')).toEqual(['App\\A on 3']);
    expect(JSON.stringify(graph)).not.toContain('secret');
  });
});

describe('from a dump', () => {
  const dump = (...calls: string[]) =>
    dumpXml(`
      <service id="event_dispatcher" class="Hub" public="true">${calls.join('')}</service>
      <service id="App\\A" class="App\\A" autowire="true" autoconfigure="true"><tag name="kernel.event_subscriber"/></service>
      <service id="router" class="Router"><tag name="kernel.event_subscriber"/></service>`);
  const recorded = dump(addListener('e', 'App\\A', 'on', 0), addListener('e', 'router', 'match', 32));
  const merged = (events: string) => app([subscriber('A', events)], [], { files: { [DUMP]: recorded } });

  it("takes the dispatcher's calls, and misses no subscriber", () => {
    const graph = openDump(recorded);
    expect(callsOf(graph, 'e')).toEqual(['router match 32', 'App\\A on 0']);
    expect(graph.unknownListeners).toBeUndefined();
  });

  it('adds files and lines from the sources', () => {
    const [, own] = eventOf(merged("['e' => 'on']"), 'e').listeners;
    expect(own).toMatchObject({ via: 'subscriber', source: { file: 'src/A.php', line: 2 } });
    expect(own.stale).toBeUndefined();
  });

  it('shows what the app has changed since, and marks it', () => {
    const raised = merged("['e' => ['on', 50]]");
    expect(callsOf(raised, 'e')).toEqual(['App\\A on 50', 'router match 32']);
    expect(eventOf(raised, 'e').listeners[0].stale).toBe(true);
    const moved = merged("['f' => 'on']");
    expect([callsOf(moved, 'e'), callsOf(moved, 'f')]).toEqual([['router match 32'], ['App\\A on 0']]);
  });
});
