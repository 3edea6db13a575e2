/** The namespaces of the Symfony components whose classes we stand in for. */
export const DI = 'Symfony\\Component\\DependencyInjection';
export const CONFIG = 'Symfony\\Component\\Config';
export const HTTP_KERNEL = 'Symfony\\Component\\HttpKernel';
export const FRAMEWORK = 'Symfony\\Bundle\\FrameworkBundle';

/** As `Container::underscore()`: 'TwigExtra' is 'twig_extra'. */
export function underscore(name: string): string {
  return name
    .replaceAll('_', '.')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
}
