import { join } from 'node:path';
import { ResourceRules } from '../../config/resource.ts';
import { define } from '../define.ts';
import { placeOf } from '../place-of.ts';
import type { ProjectContext } from '../platform.ts';

const MANIFEST = 'composer.json';

/** The managed edition makes a service of each class in 'src', and says nothing where that fails. */
export function registerAppClasses(context: ProjectContext): void {
  const { builder, files } = context;
  if (!files.isFolder(join(files.root, 'src'))) return;
  const path = join(files.root, MANIFEST);
  const source = placeOf(files, path, '"contao/manager-bundle"') ?? { file: MANIFEST, line: 1 };
  const origin = { kind: 'defaults', via: "Contao's managed edition", source } as const;
  const prototype = { ...define(origin, { autowire: true }), autoconfigure: { value: true, origin } };
  const exclude = ['src/{DependencyInjection,Entity,Resources,Tests}'];
  files.contribute(path, 'config');
  builder.ignoringErrors(() => {
    const rules = new ResourceRules({ ...context, path, file: MANIFEST, import() {} });
    rules.register({ namespace: 'App\\', resource: 'src/*', exclude, prototype, source });
    rules.aliasSingleImplementations();
  });
}
