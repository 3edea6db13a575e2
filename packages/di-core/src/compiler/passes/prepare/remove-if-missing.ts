import type { Answer } from '../../../classes/class-index.ts';
import { type Definition, hasTag, type Tag } from '../../../model/definition.ts';
import { namesIn } from '../../../model/relative-order.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';

const TAG = 'container.remove_if_missing';
const ATTRIBUTES = ['service', 'class', 'package', 'parent_packages'];

/** Since 8.2, a service goes with its aliases when what its tag names is missing. Where we cannot tell, it is conditional. */
export function removeIfMissing(compilation: Compilation): void {
  const { builder, settings } = compilation;
  if (isBefore(settings.version, 8, 2)) return;
  const conditions = builder
    .where((it) => hasTag(it, TAG))
    .flatMap(([id, definition]) =>
      definition.tags
        .filter((tag) => tag.name === TAG && isValid(compilation, id, tag))
        .map((tag) => ({ id, definition, tag })),
    );
  const fails = ({ id, tag }: { id: string; tag: Tag }): boolean =>
    builder.definitions.has(id) && holds(compilation, tag) === 'no';
  // Removing one service may fail the condition of another.
  for (let failed = conditions.filter(fails); failed.length > 0; failed = conditions.filter(fails)) {
    const ids = new Set<string | undefined>(failed.map(({ id }) => id));
    const aliases = [...builder.aliases.keys()].filter((alias) => ids.has(builder.resolveAlias(alias)));
    for (const alias of aliases) builder.aliases.delete(alias);
    for (const { id } of failed) builder.definitions.delete(id);
  }
  for (const { definition, tag } of conditions)
    if (holds(compilation, tag) === 'unknown') markConditional(definition, tag);
}

function markConditional(definition: Definition, { origin: { source = definition.source } }: Tag): void {
  if (source) definition.conditional ??= { source };
}

function holds(compilation: Compilation, { attributes }: Tag): Answer {
  const services = namesIn(attributes.service);
  const answers = [
    services.length > 0 ? hasAnyService(compilation, services) : 'yes',
    ...namesIn(attributes.class).map((name) => hasClass(compilation, name)),
  ];
  return answers.find((answer) => answer === 'no') ?? answers.find((answer) => answer === 'unknown') ?? 'yes';
}

function hasAnyService({ builder, settings }: Compilation, ids: readonly string[]): Answer {
  const found = ids.flatMap((id) => builder.findDefinition(id) ?? []);
  if (found.length > 0) return found.every(({ conditional }) => conditional) ? 'unknown' : 'yes';
  return settings.isWhole ? 'no' : 'unknown';
}

function hasClass({ classes, settings }: Compilation, name: string): Answer {
  if (classes.find(name)) return 'yes';
  return settings.isWhole || classes.missingFile(name) !== undefined ? 'no' : 'unknown';
}

function isValid({ builder }: Compilation, id: string, { attributes, origin }: Tag): boolean {
  const keys = Object.keys(attributes);
  const hasSubject = keys.includes('class') || (keys.length === 1 && keys[0] === 'service');
  if (hasSubject && keys.every((key) => ATTRIBUTES.includes(key))) return true;
  builder.report({
    severity: 'error',
    code: 'invalid-definition',
    message: `The tag "${TAG}" of "${id}" states no valid condition.`,
    hint: 'Give it "service" or "class". "package" and "parent_packages" go with "class".',
    ids: [id],
    source: origin.source,
  });
  return false;
}
