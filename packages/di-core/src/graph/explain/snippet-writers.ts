import { shortClassName } from './names.ts';

/** `compiler-pass` changes a decorator whose declaration is not the project's to edit. */
export type SnippetFormat = 'yaml' | 'xml' | 'json' | 'php' | 'attribute' | 'typescript' | 'compiler-pass';

/** What places a decorator among the others of its id. */
export interface Rank {
  /** `null` leaves it to the constraints. */
  priority: number | null;
  within?: readonly string[];
  around?: readonly string[];
}

export interface DecoratorSpec extends Rank {
  id: string;
  className: string;
  decorates: string;
  innerName?: string;
  onInvalid?: 'exception' | 'ignore' | 'null';
  /** A new decorator is written whole; for an existing one, only what changes. */
  isNew: boolean;
}

export const SNIPPET_WRITERS: Record<SnippetFormat, (spec: DecoratorSpec) => string> = {
  yaml: ({ id, decorates, isNew, ...rank }) =>
    lines(
      'services:',
      `    ${yamlString(id)}:`,
      !isNew && `        # keep its other keys${rank.priority === null ? ', but no other priority or constraint' : ''}`,
      `        decorates: ${yamlString(decorates)}`,
      ...yamlRank(rank).map((line) => `        ${line}`),
      isNew && "        arguments: ['@.inner']",
    ),

  xml: ({ id, decorates, isNew, ...rank }) =>
    lines(
      `<service id="${xmlText(id)}"`,
      `         decorates="${xmlText(decorates)}"`,
      `${rankEntries(rank, xmlText)
        .map(([key, value]) => `         decoration-${key}="${value}"`)
        .join('\n')}>`,
      isNew ? '    <argument type="service" id=".inner"/>' : '    <!-- keep its other attributes and its content -->',
      '</service>',
    ),

  json: ({ id, decorates, isNew, ...rank }) => {
    const keys = rankEntries(rank, JSON.stringify).map(([key, value]) => [`decoration_${key}`, JSON.parse(value)]);
    const definition = { decorates, ...Object.fromEntries(keys), arguments: isNew ? ['@.inner'] : undefined };
    return JSON.stringify({ services: { [id]: definition } }, null, 2);
  },

  php: (spec) =>
    lines(
      `$services->${spec.isNew ? 'set' : 'get'}(${phpString(spec.id)})`,
      `    ->decorate(${decorationArguments(spec)})`,
      ...orderTag(spec, 'tag'),
      spec.isNew && "    ->args([service('.inner')])",
    ).concat(';'),

  attribute: (spec) => {
    const onInvalid = invalidBehavior(spec);
    return lines(
      `#[AsDecorator(${phpString(spec.decorates)}, ${namedRank(spec)}${onInvalid ? `, onInvalid: ${onInvalid}` : ''})]`,
      `class ${shortClassName(spec.className)}`,
      spec.isNew &&
        '{\n    public function __construct(\n        #[AutowireDecorated] private object $inner,\n    ) {}\n}',
    );
  },

  typescript: ({ className, decorates, isNew, ...rank }) =>
    lines(
      `@AsDecorator(${phpString(decorates)}, { ${namedRank(rank)} })`,
      `export class ${shortClassName(className)}${isNew ? ' {' : ''}`,
      isNew && '  constructor(private readonly inner: AutowireDecorated<object>) {}\n}',
    ),

  'compiler-pass': (spec) =>
    lines(
      '// in the process() method of a compiler pass',
      `$container->getDefinition(${phpString(spec.id)})`,
      `    ->setDecoratedService(${decorationArguments(spec)})`,
      ...orderTag(spec, 'addTag'),
    ).concat(';'),
};

export /** Each key that is stated, without the prefix that config files give it, and its value as text. */
function rankEntries(
  { priority, within = [], around = [] }: Rank,
  write: (name: string) => string,
): [string, string][] {
  const names = (list: readonly string[]): string => {
    const written = list.map((name) => write(name)).join(', ');
    return list.length > 1 ? `[${written}]` : written;
  };
  const entries = Object.entries({ priority: String(priority ?? ''), within: names(within), around: names(around) });
  return entries.filter(([, value]) => value !== '');
}

export function yamlRank(rank: Rank): string[] {
  return rankEntries(rank, yamlString).map(([key, value]) => `decoration_${key}: ${value}`);
}

function namedRank(rank: Rank): string {
  return rankEntries(rank, phpString)
    .map(([key, value]) => `${key}: ${value}`)
    .join(', ');
}

/** PHP states constraints with a tag, whose `null` frees the priority. Code that changes a service drops its old tag first. */
function orderTag(spec: DecoratorSpec, method: 'tag' | 'addTag'): string[] {
  const constraints = rankEntries({ ...spec, priority: null }, phpString);
  if (constraints.length === 0) return [];
  const attributes = [['priority', String(spec.priority)], ...constraints].map(
    ([key, value]) => `'${key}' => ${value}`,
  );
  const call = `    ->${method}('container.decoration_order', [${attributes.join(', ')}])`;
  if (spec.isNew) return [call];
  return [
    method === 'addTag'
      ? "    ->clearTag('container.decoration_order')"
      : '    // in place of an earlier tag of this name',
    call,
  ];
}

export function lines(...parts: (string | false)[]): string {
  return parts.filter((part) => part !== false).join('\n');
}

/** Both PHP calls state the whole decoration, so the inner name and the invalid behaviour must be repeated. */
function decorationArguments(spec: DecoratorSpec): string {
  const innerName = spec.innerName === undefined ? 'null' : phpString(spec.innerName);
  return [phpString(spec.decorates), innerName, String(spec.priority ?? 0), invalidBehavior(spec) ?? []]
    .flat()
    .join(', ');
}

function invalidBehavior({ onInvalid = 'exception' }: DecoratorSpec): string | undefined {
  return onInvalid === 'exception' ? undefined : `ContainerInterface::${onInvalid.toUpperCase()}_ON_INVALID_REFERENCE`;
}

export function yamlString(text: string): string {
  const isPlain = /^[A-Za-z_][\w.\\-]*$/.test(text) && !/^(?:true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

export function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

export function phpString(text: string): string {
  return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
}
