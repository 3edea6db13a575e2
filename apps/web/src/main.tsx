import './forbid-eval.ts';
import './ui/tokens.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { liveBackend } from './data/live-backend.ts';
import { embeddedBackend } from './data/snapshot-backend.ts';
import { followSnapshotViews } from './share/snapshot-view.ts';
import { App } from './shell/app.tsx';
import { startSession } from './state/follow-project.ts';
import { followTheme } from './state/theme.ts';
import { followLocation } from './state/view-store.ts';

followTheme();
followLocation();
followSnapshotViews();
startSession(embeddedBackend() ?? liveBackend);

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
