import type { ContainerCode } from '../../bundles/container-code.ts';
import { argumentName } from '../../classes/type-names.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { classNameOf, classOf } from '../../compiler/wiring/service-class.ts';
import { changedCopy, type Definition, type Tag } from '../../model/definition.ts';
import type { Origin } from '../../model/origin.ts';
import { reference } from '../../model/value.ts';
import { define } from '../define.ts';

const DAL = 'Shopware\\Core\\Framework\\DataAbstractionLayer\\';
const REPOSITORY = `${DAL}EntityRepository`;
const SALES_CHANNEL_REPOSITORY = 'Shopware\\Core\\System\\SalesChannel\\Entity\\SalesChannelRepository';
const READER = `${DAL}Read\\EntityReaderInterface`;
const SEARCH = [
  `${DAL}Search\\EntitySearcherInterface`,
  `${DAL}Search\\EntityAggregatorInterface`,
  'event_dispatcher',
  `${DAL}Event\\EntityLoadedEventFactory`,
];
const SALES_CHANNEL_PREFIX = 'sales_channel_definition.';

interface Entity {
  id: string;
  definition: Definition;
  name: string;
  tag: Tag;
  origin: Origin;
}

/** Each entity definition is public and has the service '<entity>.repository', which an argument's name asks for. */
export function addRepositories(code: ContainerCode): void {
  const compilation = code.context;
  const { builder } = compilation;
  for (const { id, definition, name, origin } of entitiesTagged(code, 'shopware.entity.definition')) {
    definition.public = { value: true, origin };
    const repository = `${name}.repository`;
    addRepository(
      compilation,
      repository,
      REPOSITORY,
      [id, READER, `${DAL}VersionManager`, ...SEARCH],
      definition,
      origin,
    );
    const alias = { target: repository, origin, conditional: definition.conditional };
    builder.setAlias(`${REPOSITORY} $${argumentName(repository)}`, alias);
  }
}

/** The storefront has a definition of its own for each entity: the one that extends it, or else a copy. */
export function addSalesChannelRepositories(code: ContainerCode): void {
  const compilation = code.context;
  const { builder } = compilation;
  const extending = entitiesTagged(code, 'shopware.sales_channel.entity.definition');
  const alias = (id: string, target: string, { origin, definition }: Entity): void =>
    builder.setAlias(id, { target, origin, public: { value: true, origin }, conditional: definition.conditional });
  for (const base of entitiesTagged(code, 'shopware.entity.definition')) {
    const extended = extending.findLast(({ name }) => name === base.name);
    if (extended) alias(SALES_CHANNEL_PREFIX + base.id, extended.id, extended);
    else {
      const copy = changedCopy(base.definition, { tags: [], public: { value: true, origin: base.origin } });
      builder.setDefinition(SALES_CHANNEL_PREFIX + base.id, copy);
    }
  }
  for (const entity of extending) {
    const { id, definition, name, tag, origin } = entity;
    definition.public = { value: true, origin };
    alias(SALES_CHANNEL_PREFIX + id, id, entity);
    const repository = `sales_channel.${name}.repository`;
    addRepository(compilation, repository, SALES_CHANNEL_REPOSITORY, [id, READER, ...SEARCH], definition, origin);
    const other = `sales_channel.${tag.attributes.entity ?? name}.repository`;
    if (other !== repository) alias(other, repository, entity);
  }
}

/** From 6.6.3, a class with `#[Entity]` needs no definition: both that and its repository are made for it. */
export function addAttributeEntities({ context: compilation }: ContainerCode): void {
  const { builder, classes } = compilation;
  for (const [id, definition] of [...builder.definitions]) {
    if (!definition.tags.some(({ name }) => name === 'shopware.entity')) continue;
    const info = classes.find(classNameOf(compilation, definition) ?? id);
    const attribute = info?.attributes.find((it) => it.class === `${DAL}Attribute\\Entity`);
    const name = attribute?.arguments.find(({ key }) => key === 0 || key === 'name')?.value;
    if (!info || !attribute || typeof name !== 'string') continue;
    const origin: Origin = { kind: 'attribute', via: attribute.class, source: attribute.source };
    const isTranslated = [...classes.properties(info.name)].some(({ attributes }) =>
      attributes.some((it) => it.arguments.some(({ key, value }) => key === 'translated' && value === true)),
    );
    const kinds = { [name]: 'Entity', ...(isTranslated && { [`${name}_translation`]: 'Translation' }) };
    for (const [entity, kind] of Object.entries(kinds)) {
      const fields = { kind: 'unknown', reason: "the entity's fields" } as const;
      const made = define(origin, { class: `${DAL}Attribute${kind}Definition`, arguments: [fields], public: true });
      builder.setDefinition(`${entity}.definition`, { ...made, conditional: definition.conditional });
      const needs = [`${entity}.definition`, READER, `${DAL}VersionManager`, ...SEARCH];
      addRepository(compilation, `${entity}.repository`, REPOSITORY, needs, definition, origin);
    }
  }
}

/** One that the config declares stays, and only becomes public. */
function addRepository(
  { builder }: Compilation,
  id: string,
  className: string,
  needs: readonly string[],
  { conditional }: Definition,
  origin: Origin,
): void {
  const declared = builder.definitions.get(id);
  if (declared) declared.public = { value: true, origin };
  else {
    const made = define(origin, { class: className, arguments: needs.map((need) => reference(need)), public: true });
    builder.setDefinition(id, { ...made, conditional });
  }
}

/** Shopware asks the class for the entity's name. The tag repeats it, which helps where the class cannot be read. */
function entitiesTagged(code: ContainerCode, tagName: string): Entity[] {
  const { context, program } = code;
  return [...context.builder.definitions].flatMap(([id, definition]): Entity | [] => {
    const tag = definition.tags.find(({ name }) => name === tagName);
    if (!tag || definition.abstract?.value) return [];
    const info = classOf(context, definition);
    const answer = info && code.attempt(info.name, () => code.send(program.allocate(info.name), 'getEntityName'));
    const name = typeof answer === 'string' ? answer : tag.attributes.entity;
    const origin: Origin = { kind: 'defaults', via: 'the entity definition', source: definition.source };
    return typeof name === 'string' ? { id, definition, name, tag, origin } : [];
  });
}
