import { describe, expect, it } from 'vitest';
import { compileApp } from '../../../support/php-app.ts';

function problemsWith(parameters: string, values: string, strict = true): string[] {
  const graph = compileApp({
    strict,
    classes: [
      'interface Port {}',
      'class Pipe implements Port { function __invoke() {} }',
      'class Clock {}',
      'if (false) { interface OldPort extends Port {} } else { class_alias(Port::class, OldPort::class); }',
      'if (class_exists(Clock::class)) { class_alias(Clock::class, Timer::class); } else { class Timer {} }',
      'class Watch extends Timer {}',
      'class Plugin extends \\Acme\\Base {}',
      `class User { function __construct(${parameters}) {} }`,
    ],
    services: [`App\\User: { public: true, autowire: false, arguments: [${values}] }`],
  });
  return graph.diagnostics.map(({ severity, code, hint }) => `${severity} ${code}: ${hint}`);
}

describe('argument types', () => {
  it.each([
    ['Port $it', "'@App\\Pipe'"],
    ['Clock|Port $it', "'@App\\Port'"],
    ['Port $it', "'@App\\Plugin'"],
    ['OldPort $it', "'@App\\Pipe'"],
    ['Clock $it', "'@App\\Watch'"],
    ['callable $it', "'@App\\Pipe'"],
    ['?Port $it', 'null'],
    ['int $it', "'5'"],
    ['array $it', "'%env(json:LIST)%'"],
    ['iterable $it', '!tagged_iterator app.rule'],
    ['\\Psr\\Container\\ContainerInterface $it', '!tagged_locator app.rule'],
    ['\\Closure $it', "!service_closure '@App\\Clock'"],
  ])('%s takes %s', (parameters, values) => {
    expect(problemsWith(parameters, values)).toEqual([]);
  });

  it.each([
    ['Port $it', "'@App\\Clock'", 'order'],
    ['Port&Clock $it', "'@App\\Pipe'", 'order'],
    ['Port ...$all', "'@App\\Pipe', '@App\\Clock'", 'order'],
    ['string $it', "'@App\\Clock'", 'order'],
    ['Port $it', 'null', 'order'],
    ['Port $it', 'App\\Pipe', '"@"'],
    ['array $it', '!tagged_iterator app.rule', 'iterable'],
    ['Port $it, int $size', "'@App\\Pipe'", 'Add the argument'],
  ])('%s does not take %s', (parameters, values, hint) => {
    expect(problemsWith(parameters, values)).toEqual([expect.stringMatching(`^warning invalid-argument: .*${hint}`)]);
  });

  it('leaves a placeholder to a compiler pass outside the input', () => {
    expect(problemsWith('Port $it', 'null', false)).toEqual([]);
  });
});
