import { describe, expect, it } from 'vitest';
import { codeApp, compileWithCode } from '../../support/code.ts';

const usesIn = (code: string, more = {}) =>
  codeApp([code], ['mailer: { class: Mailer }', 'App\\Clock: ~'], more).graph.code;
const texts = ({ uses }) => uses.map(({ name, form, source }) => `${name} ${form} ${source.line}`);

describe('fetches', () => {
  it('finds literal ids, classes and constants, with the function that they stand in', () => {
    const code = usesIn(`use App\\Clock as Time; class Form { const MAILER = 'mailer';
      static function create($container) { return new static($container->get("mailer")); }
      function a() { $this->container?->get(Time::class); }
      function b() { \\Drupal::service(self::MAILER); $this->getContainer()->has(id: 'mailer'); } }`);
    expect(texts(code)).toEqual([
      'mailer $container->get() 3',
      'App\\Clock $container->get() 4',
      'mailer Drupal::service() 5',
      'mailer $container->has() 5',
    ]);
    expect(code.uses[0]).toMatchObject({ class: 'App\\Form', function: 'create', provider: 'app' });
    expect(code.uses[3].optional).toBe(true);
  });

  it('passes over comments, strings, tests and other objects that have a get()', () => {
    const tests = { 'tests/FormTest.php': "<?php $container->get('mailer');" };
    const code = usesIn(
      `class Entity { function a($request) {
        // $container->get('mailer');
        echo "\\$container->get('mailer')"; $request->get('mailer'); $this->get('mailer'); } }`,
      tests,
    );
    expect(code.uses).toEqual([]);
  });

  it('notes where the name is computed', () => {
    const code = usesIn("class A { function a($container, $id) { $container->get('mailer' . $id); } }");
    expect([code.uses, code.computedFetches]).toEqual([[], [{ file: 'src/A.php', line: 2 }]]);
  });

  it("takes a shortcut of Drupal's for the service that it fetches", () => {
    const drupal = "<?php class Drupal { static function mail() { return static::getContainer()->get('mailer'); } }";
    const code = usesIn('class A {}', {
      'Drupal.php': drupal,
      'shop.module': '<?php\nfunction shop_cron() { \\Drupal::mail(); }',
    });
    expect(code.uses.at(-1)).toMatchObject({ name: 'mailer', form: 'Drupal::mail()', function: 'shop_cron' });
  });

  it("finds parameters, in code and in a bundle's config", () => {
    const code = usesIn("class HomeController { function a() { $this->getParameter('shop.name'); } }", {
      'config/packages/twig.yaml': "parameters: { shop.name: x }\ntwig: { globals: { name: '%shop.name%' } }",
    });
    expect(texts(code)).toEqual(['shop.name $this->getParameter() 2', 'shop.name placeholder 2']);
  });

  it('reads TypeScript', () => {
    const { code } = compileWithCode({
      'package.json': '{"dependencies": {"di-explorer": "*"}}',
      'src/clock.ts': 'export class Clock {}',
      'src/main.ts':
        "import { Clock } from './clock.ts';\ncontainer.get(Clock);\nawait app.container.getAsync('time');",
      'config/services.yaml': "services: { './src/clock.ts#Clock': ~, time: { class: './src/clock.ts#Clock' } }",
    });
    expect(texts(code)).toEqual(['./src/clock.ts#Clock container.get() 2', 'time container.getAsync() 3']);
  });
});

it('finds where an event is dispatched, by its name or by its class', () => {
  const tag = (event) => `{ name: kernel.event_listener, event: ${event}, method: on }`;
  const { code } = codeApp(
    [
      `class Shop { const PAID = 'paid'; function a($events) {
        $events->dispatch(new Shipped(id(1, 2)), self::PAID);
        $events->dispatch(new Shipped());
        $event = new Shipped(); $events->dispatch($event);
        $events->dispatch('paid', $event);
        $events->dispatch($event, $name); $events->dispatch(new Other()); } }`,
    ],
    [`a: { class: A, tags: [${tag('paid')}, ${tag('App\\Shipped')}] }`],
  ).graph;
  expect(code.dispatches.map(({ event, source }) => `${event} ${source.line}`)).toEqual([
    'paid 3',
    'App\\Shipped 4',
    'App\\Shipped 5',
    'paid 6',
  ]);
});
