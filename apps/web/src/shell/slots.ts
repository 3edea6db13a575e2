import type { ComponentType } from 'react';
import { CompareButton } from '../compare/compare-button.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { ShareButton } from '../share/share-button.tsx';
import { SnapshotBanner } from '../share/snapshot-banner.tsx';
import { SourceDialog } from '../source/source-dialog.tsx';

/** The right pane, for the selected service. */
export const INSPECTORS: Record<string, ComponentType<{ id: string }>> = { Inspector };

/** Buttons at the right of the top bar, shown once a graph is loaded. */
export const TOP_BAR_ACTIONS: Record<string, ComponentType> = { CompareButton, ShareButton };

/** Dialogs, and banners under the top bar, that decide for themselves when to show. */
export const OVERLAYS: Record<string, ComponentType> = { SnapshotBanner, SourceDialog };
