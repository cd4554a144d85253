import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { startAutosave } from '../project/autosave';
import { startTranslations } from './language';
import { createRouter } from './router';
import { restoreTheme } from './theme';
import './styles/fonts.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/shell.css';
import './styles/messages.css';
import './styles/home.css';
import './styles/workspace.css';
import './styles/steps.css';
import './styles/forms.css';
import './styles/scheme.css';
import './styles/sheet.css';
import './styles/tables.css';
import './styles/checks.css';
import './styles/figures.css';
import './styles/trace.css';

// `browser-check.js` takes the root away from a browser that is too old.
const root = document.getElementById('root');

if (root) {
  restoreTheme();
  startTranslations();
  startAutosave();
  createRoot(root).render(
    <StrictMode>
      <RouterProvider router={createRouter()} />
    </StrictMode>,
  );
}
