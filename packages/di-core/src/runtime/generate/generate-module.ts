import type { Compilation } from '../../compiler/compilation.ts';
import { groupsOf } from '../../compiler/cycles.ts';
import type { Source } from '../../model/origin.ts';
import { type Plan, type PlannedService, termsOf } from '../plan/plan.ts';
import { idsIn } from '../plan/term.ts';
import { camelCase, Identifiers } from './identifiers.ts';
import { type ImportSettings, Imports } from './imports.ts';
import { findInlined } from './inlining.ts';
import { printContents } from './print-contents.ts';
import { printDeclaration } from './print-service.ts';
import { type Printer, printProvider } from './print-term.ts';
import { block, group, object, quote } from './syntax.ts';

/** The plan as a TypeScript module. What cannot be written as source text is added to the diagnostics. */
export function generateModule(compilation: Compilation, plan: Plan, settings: ImportSettings): string {
  const identifiers = new Identifiers();
  const imports = new Imports(settings, identifiers);
  const inlined = findInlined(plan);
  const declared = [...plan.services.values()].filter(({ id }) => !inlined.has(id));
  const variables = new Map(declared.map(({ id }) => [id, identifiers.claim(camelCase(id))]));
  const printerFor = (id: string, source?: Source): Printer => ({
    plan,
    imports,
    identifiers,
    variables,
    refuse(what, hint) {
      const message = `"${id}" needs ${what}.`;
      compilation.builder.report({ severity: 'error', code: 'missing-class', message, hint, ids: [id], source });
      return 'undefined';
    },
  });
  const printer = printerFor('service_container');
  const cycles = plan.cycles.map((ids) => ({ ids, name: identifiers.claim('cycle') }));
  const isCircular = circularityIn(plan);
  const parameters = [...plan.parameters].map(([name, term]) => [name, printProvider(printerFor(name), term)] as const);
  const sections = [
    [
      `const runtime = new ${imports.runtime('Runtime')}(options);`,
      `const parameters = runtime.parameters(${object(parameters)});`,
      ...cycles.map(({ ids, name }) => `const ${name} = runtime.cycle(${group('[', ids.map(quote), ']')});`),
    ],
    declared.map((service) => {
      const type =
        typeOf(compilation, imports, service) ?? (isCircular(service) ? imports.runtime('Untyped', 'type') : undefined);
      return printDeclaration(
        printerFor(service.id, service.source),
        service,
        type,
        cycles[service.closes?.cycle ?? -1]?.name,
      );
    }),
    [`return runtime.expose(${printContents(printer, compilation.builder)});`],
  ];
  const body = block([
    sections
      .map((lines) => lines.join('\n'))
      .filter((section) => section)
      .join('\n\n'),
  ]);
  const signature = `export function createContainer(options: ${imports.runtime('ContainerOptions', 'type')} = {})`;
  return [
    `// Written by "di-explorer compile" for the environment ${quote(compilation.settings.environment)}. Do not edit.`,
    ...imports.print(),
    '',
    `${signature} ${body}`,
    '',
    'export type AppContainer = ReturnType<typeof createContainer>;',
    '',
  ].join('\n');
}

/** Only a class whose declaration has been read is known to be a type, and known to need type arguments or not. */
function typeOf({ classes }: Compilation, imports: Imports, service: PlannedService): string | undefined {
  const info = service.class === undefined ? undefined : classes.find(service.class);
  const name = info?.source && imports.use(info.name, 'type');
  if (!name || !info.typeParameters) return name;
  return `${name}<${Array(info.typeParameters).fill(imports.runtime('Untyped', 'type')).join(', ')}>`;
}

/** TypeScript cannot infer the type of a variable that its own value mentions. */
function circularityIn(plan: Plan): (service: PlannedService) => boolean {
  const mentions = new Map([...plan.services].map(([id, service]) => [id, idsIn(termsOf(service))]));
  const groupOf = groupsOf(mentions);
  return ({ id }) => mentions.get(id)?.some((other) => groupOf.get(other) === groupOf.get(id)) ?? false;
}
