import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const APP = join(import.meta.dirname, 'app');

/** Every file below a folder, by its relative path. */
export function filesIn(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** An app on Debian's Symfony, with a bundle of its own. */
export const APP_FILES = filesIn(APP);

/** The app's kernel as a compiler pass with this body, and with further members. */
export function kernelThat(body: string, members = '') {
  return {
    'src/Kernel.php': `<?php
namespace App;
use Symfony\\Component\\DependencyInjection as DI;
class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel implements DI\\Compiler\\CompilerPassInterface {
    use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
    public function process(DI\\ContainerBuilder $container): void {
        ${body}
    }
    ${members}
}`,
  };
}

export function servicesWith(from: string, to: string) {
  const text = APP_FILES['config/services.yaml'];
  if (!text.includes(from)) throw new Error(`The app's services have no "${from}".`);
  return { 'config/services.yaml': text.replace(from, to) };
}
