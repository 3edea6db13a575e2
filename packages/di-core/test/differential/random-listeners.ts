import type { Files } from '../support/projects.ts';
import type { Random } from './random.ts';

const EVENTS = ["'order.placed'", 'Names::PLACED', "'order.was_paid'", 'Shipped::class', 'Aliased::class'];
const TAG_EVENTS = ['order.placed', 'order.was_paid', 'App\\Shipped', 'App\\Aliased'];
const PRIORITIES = ['0', '0', '5', '-5', 'Names::EARLY', 'static::OWN', 'Names::EARLY - 5'];
const METHODS = ['one', 'two', 'three'];
const HEAD = `<?php
namespace App;
use Symfony\\Component\\EventDispatcher\\Attribute\\AsEventListener;
use Symfony\\Component\\EventDispatcher\\EventSubscriberInterface;
`;

/** An app whose services listen in every way, with few events and priorities, so that ties are common. */
export function randomListeners(random: Random): Files {
  const names = random.shuffled(['A', 'B', 'C', 'D', 'E', 'F']).slice(0, 2 + random.below(5));
  const subscribers = names.filter(() => random.chance(55));
  const files: Files = {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'src/Names.php': `${HEAD}class Names { const PLACED = 'order.' . 'placed'; const EARLY = 10; }`,
    'src/Base.php': `${HEAD}abstract class Base implements EventSubscriberInterface { const OWN = 1; ${listMethod(random)} }`,
  };
  for (const name of names) files[`src/${name}.php`] = HEAD + randomClass(random, name, subscribers.includes(name));

  const services = random.shuffled(names).map((name) => {
    const tags = random.some(2, () => listenerTag(random));
    if (subscribers.includes(name))
      tags.push(...random.some(1, () => '{ name: kernel.event_subscriber, dispatcher: side }'));
    const decorated = subscribers.includes(name) && name !== subscribers[0] && random.chance(20);
    const decorates = decorated
      ? `, decorates: ${subscribers[0].toLowerCase()}, decoration_priority: ${random.below(2)}`
      : '';
    return `  ${name.toLowerCase()}: { class: App\\${name}, tags: [${tags.join(', ')}]${decorates} }`;
  });
  const calls = random.some(2, () => {
    const callable = `['@${random.pick(names).toLowerCase()}', ${random.pick(METHODS)}]`;
    return `[addListener, [order.placed, ${callable}, ${random.pick([0, 5])}]]`;
  });
  const hub = 'class: Symfony\\Component\\EventDispatcher\\EventDispatcher';
  files['config/services.yaml'] = `parameters:
  late: -5
  event_dispatcher.event_aliases: { App\\Aliased: order.placed }
services:
  _defaults: { autoconfigure: true, public: true }
  event_dispatcher: { ${hub}, calls: [${calls.join(', ')}] }
  side: { ${hub} }
${services.join('\n')}
`;
  return files;
}

function randomClass(random: Random, name: string, subscribes: boolean): string {
  const inherits = subscribes && random.chance(40);
  const heritage = inherits ? 'extends Base' : subscribes ? 'implements EventSubscriberInterface' : '';
  const list = subscribes && (!inherits || random.chance(60)) ? listMethod(random, inherits) : '';
  const priority = (): string => random.pick(PRIORITIES).replace('static', 'self');
  const onClass = random.some(1, () => `#[AsEventListener(${random.pick(EVENTS)}, priority: ${priority()})]`);
  const methods = METHODS.map((method) => {
    const event = random.chance(50) ? `event: ${random.pick(EVENTS)}, ` : '';
    const attribute = random.chance(20) ? `#[AsEventListener(${event}priority: ${priority()})]` : '';
    return `${attribute} public function ${method}(${random.pick(['Shipped', 'Aliased'])} $event) {}`;
  });
  const byName = random.chance(50) ? 'public function onOrderPlaced() {} public function onOrderWasPaid() {}' : '';
  return `${onClass.join('')}
class ${name} ${heritage} {
  const OWN = ${random.pick([0, 5])};
  ${[list, ...methods, byName].join('\n  ')}
  public function __invoke(Shipped $event) {}
}`;
}

function listMethod(random: Random, inherits = false): string {
  const method = (): string => `'${random.pick(METHODS)}'`;
  const pair = (): string => (random.chance(75) ? `[${method()}, ${random.pick(PRIORITIES)}]` : `[${method()}]`);
  const entry = (): string => random.pick([method, pair, () => `[${pair()}, ${pair()}]`])();
  const literal = `[${random.some(3, () => `${random.pick(EVENTS)} => ${entry()}`).join(', ')}]`;
  const appended = random.some(3, () => `$events[${random.pick(EVENTS)}][] = ${pair()};`).join(' ');
  const bodies = [`return ${literal};`, `$events = []; ${appended} return $events;`];
  const merged = [
    `return ${literal} + parent::getSubscribedEvents();`,
    `return array_merge(parent::getSubscribedEvents(), ${literal});`,
  ];
  return `public static function getSubscribedEvents(): array { ${random.pick(inherits ? merged : bodies)} }`;
}

function listenerTag(random: Random): string {
  const attributes = [
    'name: kernel.event_listener',
    random.maybe(80, () => `event: ${random.pick(TAG_EVENTS)}`),
    random.maybe(60, () => `method: ${random.pick(METHODS)}`),
    random.maybe(60, () => `priority: ${random.pick(['5', '0', "'%late%'", "'10'"])}`),
    random.maybe(15, () => `dispatcher: ${random.pick(['side', 'event_dispatcher'])}`),
  ];
  return `{ ${attributes.filter(Boolean).join(', ')} }`;
}
