import { join } from 'node:path';
import { type CodeContext, type CodeOptions, ContainerCode } from '../../bundles/container-code.ts';
import { isPhpReader } from '../../classes/php/php-reader.ts';
import type { LoadContext } from '../../config/context.ts';
import { PhpArray, type PhpObject } from '../../php/values.ts';
import { kernelClasses } from './kernel-classes.ts';

const STOCK_KERNELS = ['src/Kernel.php', 'app/AppKernel.php'];

export interface KernelOptions extends CodeOptions {
  /** Default: the class in 'src/Kernel.php' or 'app/AppKernel.php', or else the one that 'bin/console' names. */
  kernelClass?: string;
}

/** A follower of code that knows Symfony's kernel, and the app's kernel where its class is found. */
export function openKernel(
  context: CodeContext,
  options: KernelOptions = {},
): { code: ContainerCode; kernel?: PhpObject } {
  const code = new ContainerCode(context, {
    ...options,
    natives: (following) => ({ ...kernelClasses(following), ...options.natives?.(following) }),
  });
  const className = options.kernelClass ?? findKernelClass(context);
  if (!className || !context.classes.find(className)) return { code };
  const { environment } = context.settings;
  const kernel = code.program
    .allocate(className)
    .setProperty('environment', environment)
    .setProperty('debug', context.builder.parameters.get('kernel.debug')?.value !== false)
    .setProperty('bundles', new PhpArray());
  return { code, kernel };
}

function findKernelClass({ classes: { reader }, files, projectDir = files.root }: LoadContext): string | undefined {
  const stock = STOCK_KERNELS.map((name) => join(projectDir, name)).find((path) => files.isFile(path));
  if (isPhpReader(reader) && stock) return reader.classFiles.open(stock)?.classes[0]?.name;
  const command = join(projectDir, 'bin', 'console');
  const text = (files.isFile(command) && files.read(command)?.text) || '';
  return /^use \\?([\w\\]+Kernel);/m.exec(text)?.[1] ?? 'App\\Kernel';
}
