import type { LoadContext } from '../config/context.ts';
import type { Scalar } from '../model/value.ts';
import { isBefore } from '../model/version.ts';

/**
 * What a kernel sets before it reads any config. Paths are relative to the project, so that graphs compare.
 * A dump's own values stay.
 */
export function setKernelParameters({ builder, settings }: LoadContext): void {
  const { environment, version } = settings;
  const parameters: Record<string, Scalar> = {
    'kernel.environment': environment,
    'kernel.debug': environment !== 'prod',
    'kernel.project_dir': '.',
  };
  const symfonyOnly: Record<string, Scalar> = {
    'kernel.cache_dir': `./var/cache/${environment}`,
    'kernel.build_dir': `./var/cache/${environment}`,
    'kernel.logs_dir': './var/log',
    'kernel.charset': 'UTF-8',
    ...(isBefore(version, 5) && { 'kernel.root_dir': isBefore(version, 4) ? './app' : './src' }),
  };
  for (const [name, value] of Object.entries({
    ...parameters,
    ...(settings.dialect !== 'typescript' && symfonyOnly),
  })) {
    if (!builder.parameters.has(name))
      builder.setParameter(name, { value, origin: { kind: 'defaults', via: 'the kernel' } });
  }
}
