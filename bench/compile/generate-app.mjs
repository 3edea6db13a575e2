import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MODULE_SIZE = 50;
const METHODS = 6;

/** The same numbers on every run, so that runs compare. */
export function createRandom() {
  let state = 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

export function className(index) {
  return `App\\Module${Math.floor(index / MODULE_SIZE)}\\Service${index}`;
}

export function classFile(folder, index) {
  return join(folder, 'src', `${className(index).slice('App\\'.length).replace('\\', '/')}.php`);
}

/**
 * An app of `size` public, autowired classes of about 4 kB, each with three dependencies. For every 10 classes it has
 * an alias, for every 20 a child of an abstract parent, and for every 50 two decorators.
 */
export function generateApp(folder, size) {
  const random = createRandom();
  const write = (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  for (let index = 0; index < size; index++) {
    const dependencies = new Set();
    while (dependencies.size < Math.min(3, index)) dependencies.add(random(index));
    write(classFile(folder, index), classSource(index, [...dependencies]));
  }
  write(join(folder, 'composer.json'), JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }));
  write(join(folder, 'config/services.yaml'), servicesYaml(size));
}

export function classSource(index, dependencies) {
  const name = className(index);
  return `<?php

declare(strict_types=1);

namespace ${name.slice(0, name.lastIndexOf('\\'))};

${dependencies.map((dependency) => `use ${className(dependency)};`).join('\n')}

/** Handles the orders of one sales channel. */
class Service${index}
{
    private const BATCH_SIZE = 100;

    private array $seen = [];

    public function __construct(
${dependencies.map((dependency) => `        private Service${dependency} $service${dependency},`).join('\n')}
    ) {
    }
${Array.from({ length: METHODS }, (_, at) => methodSource(`step${index}x${at}`)).join('')}}
`;
}

function methodSource(name) {
  return `
    /**
     * @param list<array<string, mixed>> $orders
     */
    public function ${name}(array $orders, int $limit = 10, ?string $channel = null): array
    {
        $totals = [];
        foreach (array_slice($orders, 0, min($limit, self::BATCH_SIZE)) as $order) {
            // An order counts once, however often it is sent.
            if (isset($this->seen[$order['id']])) {
                continue;
            }
            $totals["{$channel}-{$order['id']}"] = round($order['net'] * (1 + $order['tax'] / 100), 2);
        }

        return $totals;
    }
`;
}

function servicesYaml(size) {
  const lines = ['services:', '  _defaults: { autowire: true, autoconfigure: true, public: true }'];
  lines.push("  App\\: { resource: '../src/' }");
  for (let index = 0; index < size; index++) {
    const name = className(index);
    if (index % 10 === 0) lines.push(`  app.alias_${index}: '@${name}'`);
    if (index % 100 === 0) lines.push(`  app.base_${index}:`, '    abstract: true', `    class: ${name}`);
    if (index % 20 === 0) {
      lines.push(`  app.child_${index}:`, `    parent: app.base_${index - (index % 100)}`, '    tags: [app.child]');
    }
    for (const layer of index % 50 === 25 ? [1, 2] : []) {
      lines.push(`  app.decorator_${index}_${layer}:`, `    class: ${name}`, `    decorates: ${name}`);
      lines.push(`    decoration_priority: ${layer}`, "    properties: { inner: '@.inner' }");
    }
  }
  return `${lines.join('\n')}\n`;
}
