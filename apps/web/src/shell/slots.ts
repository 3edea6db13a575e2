import type { ComponentType } from 'react';

/** The right pane, for the selected service. */
export const INSPECTORS: Record<string, ComponentType<{ id: string }>> = {};

/** Buttons at the right of the top bar, shown once a graph is loaded. */
export const TOP_BAR_ACTIONS: Record<string, ComponentType> = {};

/** Dialogs, and banners under the top bar, that decide for themselves when to show. */
export const OVERLAYS: Record<string, ComponentType> = {};
