import type { LoadContext } from '../../config/context.ts';
import type { Scalar } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';

/** What any application knows of itself. Paths are relative to the project, so that graphs compare. */
export function setProjectParameters(context: LoadContext): void {
  const { environment } = context.settings;
  setDefaults(context, {
    'kernel.environment': environment,
    'kernel.debug': environment !== 'prod',
    'kernel.project_dir': (context.projectDir && context.files.nameOf(context.projectDir)) || '.',
  });
}

/** What Symfony's kernel sets before it reads any config. */
export function setKernelParameters(context: LoadContext): void {
  const { environment, version } = context.settings;
  setProjectParameters(context);
  setDefaults(context, {
    'kernel.cache_dir': `./var/cache/${environment}`,
    'kernel.build_dir': `./var/cache/${environment}`,
    'kernel.logs_dir': './var/log',
    'kernel.charset': 'UTF-8',
    ...(isBefore(version, 5) && { 'kernel.root_dir': isBefore(version, 4) ? './app' : './src' }),
  });
}

/** A dump's own values stay. */
function setDefaults({ builder }: LoadContext, parameters: Record<string, Scalar>): void {
  for (const [name, value] of Object.entries(parameters)) {
    if (!builder.parameters.has(name))
      builder.setParameter(name, { value, origin: { kind: 'defaults', via: 'the kernel' } });
  }
}
