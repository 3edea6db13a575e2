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
  /** The spaces before an id in the YAML file that it goes into. Left out where that is a file of its own. */
  indent?: number;
  /** For an old Symfony: what stands for '.inner', and for `AutowireDecorated`. */
  innerId?: string;
  innerAttribute?: string;
  /** A new decorator is written whole; for an existing one, only what changes. */
  isNew: boolean;
}

const COMPONENT = 'Symfony\\Component\\DependencyInjection';

export const SNIPPET_WRITERS: Record<SnippetFormat, (spec: DecoratorSpec) => string> = {
  yaml: ({ id, decorates, isNew, indent, innerId = '.inner', ...rank }) =>
    yamlEntry(id, indent, [
      !isNew && `# keep its other keys${rank.priority === null ? ', but no other priority or constraint' : ''}`,
      `decorates: ${yamlString(decorates)}`,
      ...yamlRank(rank),
      isNew && `arguments: [${yamlString(`@${innerId}`)}]`,
    ]),

  xml: ({ id, decorates, isNew, innerId = '.inner', ...rank }) =>
    lines(
      `<service id="${xmlText(id)}"`,
      `         decorates="${xmlText(decorates)}"`,
      `${rankEntries(rank, xmlText)
        .map(([key, value]) => `         decoration-${key}="${value}"`)
        .join('\n')}>`,
      isNew
        ? `    <argument type="service" id="${xmlText(innerId)}"/>`
        : '    <!-- keep its other attributes and its content -->',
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
      spec.isNew && `    ->args([${spec.innerId ? `ref(${phpString(spec.innerId)})` : "service('.inner')"}])`,
    ).concat(';'),

  attribute: (spec) => {
    const onInvalid = invalidBehavior(spec);
    const attribute = `#[AsDecorator(${phpString(spec.decorates)}, ${namedRank(spec)}${onInvalid ? `, onInvalid: ${onInvalid}` : ''})]`;
    if (!spec.isNew) return attribute;
    const { className, innerAttribute = 'AutowireDecorated' } = spec;
    return lines(
      '<?php\n',
      `namespace ${className.slice(0, className.lastIndexOf('\\'))};\n`,
      `use ${COMPONENT}\\Attribute\\AsDecorator;`,
      `use ${COMPONENT}\\Attribute\\${innerAttribute};\n`,
      '// Implement the type of the decorated service, and pass its calls on.',
      attribute,
      `final class ${shortClassName(className)}`,
      `{\n    public function __construct(\n        #[${innerAttribute}] private object $inner,\n    ) {}\n}`,
    );
  },

  typescript: ({ className, decorates, isNew, ...rank }) =>
    lines(
      isNew && "import { AsDecorator, type AutowireDecorated } from 'di-explorer';\n",
      `@AsDecorator(${phpString(decorates)}, { ${namedRank(rank)} })`,
      isNew && `export class ${shortClassName(className)} {`,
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

/** One service, indented as the file that it goes into. For a file of its own, it comes with the section's key. */
export function yamlEntry(id: string, indent: number | undefined, keys: (string | false)[]): string {
  const step = ' '.repeat(indent ?? 4);
  return lines(
    indent === undefined && 'services:',
    `${step}${yamlString(id)}:`,
    ...keys.map((key) => key && step + step + key),
  );
}

/** Each key that is stated, without the prefix that config files give it, and its value as text. */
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
  return onInvalid === 'exception'
    ? undefined
    : `\\${COMPONENT}\\ContainerInterface::${onInvalid.toUpperCase()}_ON_INVALID_REFERENCE`;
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
