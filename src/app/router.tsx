import type { ReactElement } from 'react';
import {
  createHashRouter,
  replace,
  useLoaderData,
  useRouteError,
  type LoaderFunctionArgs,
  type RouteObject,
} from 'react-router';
import { say, type Message } from '../core/sheet/message';
import { DeadEnd } from '../pages/DeadEnd';
import { HomePage } from '../pages/home/HomePage';
import { projectPath } from '../pages/paths';
import { addProject, flushSaves } from '../project/autosave';
import { unpackProject } from '../project/link';
import { isBlank } from '../project/open';
import type { StoredProject } from '../project/record';
import { listProjects } from '../project/storage';
import { CrashNotice } from '../ui/ErrorBoundary';
import { Shell } from './Shell';
import { needsLoading } from './needs-loading';

/** Each view of a project beside the wizard declares its lazy routes in a file of `routes/`. */
const viewRoutes = Object.values(
  import.meta.glob<RouteObject[]>('./routes/*.ts', { eager: true, import: 'default' }),
).flat();

function RouteCrash(): ReactElement {
  return (
    <main className="dead-end">
      <CrashNotice error={useRouteError()} />
    </main>
  );
}

async function loadProjectList(): Promise<StoredProject[]> {
  await flushSaves();
  const stored = await listProjects();
  return stored.filter((one) => !('project' in one && isBlank(one.project)));
}

async function copyFromLink({ params }: LoaderFunctionArgs): Promise<Response | Message> {
  const reading = unpackProject(params['*'] ?? '');
  return 'problem' in reading ? reading.problem : replace(projectPath(await addProject(reading.project)));
}

function RefusedLink(): ReactElement {
  return <DeadEnd cause={useLoaderData<Message>()} />;
}

/** Addresses live in the fragment, so that any folder of any static host serves them all. */
export function createRouter(): ReturnType<typeof createHashRouter> {
  return createHashRouter([
    {
      Component: Shell,
      ErrorBoundary: RouteCrash,
      hydrateFallbackElement: <div className="progress" />,
      children: [
        {
          ErrorBoundary: RouteCrash,
          children: [
            { index: true, Component: HomePage, loader: loadProjectList },
            { path: 'new/:calculator/:preset?', lazy: async () => (await import('./project-routes')).newProjectRoute },
            {
              path: 'project/:id/:page?',
              lazy: async () => (await import('./project-routes')).projectRoute,
              shouldRevalidate: needsLoading,
            },
            { path: 'link/*', Component: RefusedLink, loader: copyFromLink },
            ...viewRoutes,
            { path: '*', element: <DeadEnd cause={say('app:load.noPage')} /> },
          ],
        },
      ],
    },
  ]);
}
