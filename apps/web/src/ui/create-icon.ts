import { type ComponentProps, createElement, memo, type NamedExoticComponent } from 'react';

interface IconData {
  node: [tag: string, attributes: Record<string, string>][];
}

/**
 * Takes the place of Lucide's `createLucideIcon` in the build (see `vite.config.ts`). Lucide's own works out a dozen
 * attributes at each render, which was a tenth of a click. `base.css` states them once.
 */
export default function createIcon({ node }: IconData): NamedExoticComponent<ComponentProps<'svg'>> {
  const shapes = node.map(([tag, attributes]) => createElement(tag, attributes));
  return memo(({ className, children, ...rest }: ComponentProps<'svg'>) =>
    createElement(
      'svg',
      { className: className ? `lucide ${className}` : 'lucide', viewBox: '0 0 24 24', 'aria-hidden': true, ...rest },
      children ? [...shapes, createElement('g', { key: 'own' }, children)] : shapes,
    ),
  );
}
