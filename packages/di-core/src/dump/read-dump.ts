import { withoutConflicts } from '../config/merge-conflicts.ts';
import { syntaxError } from '../config/syntax.ts';
import { createLocator } from '../config/text-positions.ts';
import { parseXml, type XmlElement } from '../config/xml/parse-xml.ts';
import type { Builder } from '../model/builder.ts';
import { hasTag } from '../model/definition.ts';
import { reference, unknownValue } from '../model/value.ts';
import { pathRewriterFor } from './machine-paths.ts';
import { fromDump, readAlias, readService } from './read-service.ts';
import { type DumpScope, FROM_DUMP, readValue } from './read-values.ts';
import type { ContainerRecord } from './record.ts';

/** Symfony applies autoconfiguration by giving a service parents with such ids. */
export const SCAFFOLDING = /^\.?(?:abstract\.)?instanceof\./;

/** Symfony wrote the file, so its keys are not checked as those of config are. */
export function readDump(builder: Builder, file: string, written: string): ContainerRecord {
  const { text, problems: conflicts } = withoutConflicts(file, written);
  const dump: ContainerRecord = { builder, excluded: new Set(), rewritePaths: pathRewriterFor(text), problems: [] };
  const { problems } = parseXml(file, text, (element) => {
    if (element.name === 'service') addService(dump, element);
    else if (element.name === 'parameter') addParameter(dump, element);
  });
  // Symfony writes well-formed XML, so that is the cause of whatever else the parser met at the end.
  if (problems[0]?.code === 'syntax-error' && !text.includes('</container>')) {
    const { line } = createLocator(file, text)(text.trimEnd().length);
    problems[0] = syntaxError({ file, line }, 'The dump is cut off: it ends before </container>.');
  }
  const hint = 'The dump is damaged or was still being written. Have Symfony write it again.';
  dump.problems = [...conflicts, ...problems].map((problem) => ({ ...problem, hint }));

  // Before Symfony 3.4 a dump marked what was private, and since then it marks what is public.
  if (text.includes(' public="false"') && !text.includes(' public="true"')) {
    const { definitions, aliases } = builder;
    for (const entry of [...definitions.values(), ...aliases.values()]) entry.public ??= fromDump(true);
  }
  return dump;
}

function addService({ builder, excluded, rewritePaths }: ContainerRecord, element: XmlElement): void {
  const id = element.attributes.get('id');
  if (!id || SCAFFOLDING.test(id)) return;
  if (element.attributes.has('alias')) {
    if (!builder.definitions.has(id)) builder.aliases.set(id, readAlias(element));
    return;
  }
  let anonymous = 0;
  const scope: DumpScope = {
    text: rewritePaths,
    anonymous: (inner) => {
      const innerId = `.anonymous.${id}.${++anonymous}`;
      builder.definitions.set(innerId, { ...readService(scope, inner), owner: id });
      return reference(innerId);
    },
  };
  const definition = readService(scope, element);
  builder.aliases.delete(id);
  if (hasTag(definition, 'container.excluded')) excluded.add(id);
  else builder.definitions.set(id, definition);
}

/** In a parameter that Symfony has resolved, a percent sign outside '%env()%' is only text. */
export function escapeResolved(text: string): string {
  return text.replace(/%env\([^%\s]+\)%|%/g, (part) => (part === '%' ? '%%' : part));
}

function addParameter({ builder, rewritePaths }: ContainerRecord, element: XmlElement): void {
  const scope: DumpScope = {
    text: (written) => escapeResolved(rewritePaths(written)),
    anonymous: () => unknownValue('A service that is written inside a parameter.'),
  };
  const name = element.attributes.get('key') ?? '';
  builder.parameters.set(name, { value: readValue(scope, element), origin: FROM_DUMP });
}
