/** The phases of compilation, in the order that they run. */
export const PassConfig = {
  TYPE_BEFORE_OPTIMIZATION: 'beforeOptimization',
  TYPE_OPTIMIZE: 'optimization',
  TYPE_BEFORE_REMOVING: 'beforeRemoving',
  TYPE_REMOVE: 'removing',
  TYPE_AFTER_REMOVING: 'afterRemoving',
} as const;
