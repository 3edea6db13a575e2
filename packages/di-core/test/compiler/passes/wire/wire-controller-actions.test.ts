import { describe, expect, it } from 'vitest';
import { compileApp, usesOf } from '../../../support/php-app.ts';
import { compileFiles, nodeOf, problemsOf } from '../../../support/projects.ts';

function compileController(methods: string, app: Partial<Parameters<typeof compileApp>[0]> = {}) {
  const base = '\\Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController';
  const classes = [`class Page extends ${base} { ${methods} }`, ...(app.classes ?? ['class Clock {}'])];
  return compileApp({ framework: true, strict: false, ...app, classes });
}

describe('a controller', () => {
  it('is public, and depends lazily on the services of its actions', () => {
    const graph = compileController('function show(Clock $clock, \\Twig\\Environment $twig) {}');
    expect(nodeOf(graph, 'App\\Page').public).toBe(true);
    expect(graph.edges).toMatchObject([
      { to: 'App\\Clock', via: 'show($clock)', lazy: true },
      { to: 'Twig\\Environment', via: 'show($twig)', optional: true },
    ]);
  });

  it('hands its being public on to a child', () => {
    const graph = compileController('', { services: ['child: { parent: App\\Page, autoconfigure: false }'] });
    expect(nodeOf(graph, 'child').public).toBe(true);
    expect(nodeOf(graph, 'child').tags).toBeUndefined();
  });

  it('stays private in a library, which has no kernel to publish it', () => {
    const graph = compileFiles({
      'services.yaml': 'services: { page: { class: Page, tags: [controller.service_arguments] } }',
    });
    expect(nodeOf(graph, 'page').public).toBeFalsy();
  });

  it('does not depend on what comes from the request, nor through a method that is no action', () => {
    const graph = compileController(
      `function show(int $id, Post $post, \\Symfony\\Component\\HttpFoundation\\Request $r, #[MapRequestPayload] Clock $c) {}
       function describe(Clock $clock): array {}
       private function hidden(Clock $clock) {}`,
      { classes: ['class Clock {}', '#[Entity] class Post {}'] },
    );
    expect(usesOf(graph, 'App\\Page')).toEqual([]);
  });

  it('uses bindings and attributes for its actions', () => {
    const graph = compileController("function show($time, #[AutowireIterator('clock')] iterable $all) {}", {
      strict: true,
      defaults: "bind: { $time: '@App\\Clock' }",
      services: ['App\\Clock: { tags: [clock] }'],
    });
    expect(usesOf(graph, 'App\\Page')).toEqual(['show($time) → App\\Clock', 'show($all) → App\\Clock']);
    expect(graph.diagnostics).toEqual([]);
  });

  it('only warns of a broken service that an action takes, since that fails at the request', () => {
    const classes = ['class Clock { function __construct(string $zone) {} }'];
    const graph = compileController('function show(Clock $clock) {}', { strict: true, classes });
    expect(problemsOf(graph)).toEqual(['warning autowire-failed src/Clock.php:2']);
  });
});
