import './forbid-eval.ts';
import './ui/tokens.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { liveBackend } from './data/live-backend.ts';
import { App } from './shell/app.tsx';
import { startSession } from './state/follow-project.ts';
import { followTheme } from './state/theme.ts';
import { followLocation } from './state/view-store.ts';

followTheme();
followLocation();
startSession(liveBackend);

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
