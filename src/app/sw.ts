import { cacheNames } from 'workbox-core';
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

/** TypeScript's library for workers cannot be loaded beside that of the DOM. */
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: LastingEvent) => void): void;
  addEventListener(type: 'message', listener: (event: MessageEvent<{ type?: string } | null>) => void): void;
};
type LastingEvent = Event & { waitUntil(work: Promise<unknown>): void };

const { scope } = self.registration;
/** The chunks of the release before, which the host has dropped and open tabs may yet ask for. */
const KEPT_CHUNKS = `privod-kept-chunks ${scope}`;
/** The worker of release 0.1 copied anything from any `/assets/` here, whoever's it was. */
const GREEDY_CACHE = 'privod-previous-release';

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

function isNamedAsChunk(url: string): boolean {
  return url.startsWith(scope) && /^assets\/[^/]+-[\w-]{8}\.\w+$/.test(url.slice(scope.length));
}

async function keepDroppedChunks(): Promise<void> {
  await Promise.all([caches.delete(KEPT_CHUNKS), caches.delete(GREEDY_CACHE)]);
  const [kept, stored] = await Promise.all([caches.open(KEPT_CHUNKS), caches.open(cacheNames.precache)]);
  for (const request of await stored.keys()) {
    const isDropped = isNamedAsChunk(request.url) && !precache.getCacheKeyForURL(request.url);
    const response = isDropped && (await stored.match(request));
    if (response) await kept.put(request, response);
  }
}

/** Chromium sends requests while the worker is still activating, when a chunk may not have been moved yet. */
async function droppedChunk(request: Request): Promise<Response> {
  const from = (cacheName: string): Promise<Response | undefined> => caches.match(request, { cacheName });
  return (await from(cacheNames.precache)) ?? (await from(KEPT_CHUNKS)) ?? fetch(request);
}

/**
 * A release waits for the user's word, unless it replaces the worker of release 0.1, known by its lack of KEPT_CHUNKS.
 * That one answers every page of the host's folder with the app, also to a visitor who never opens the app again.
 * Taking over reloads no tab.
 */
async function replaceGreedyWorker(): Promise<void> {
  if (!(await caches.has(KEPT_CHUNKS))) await self.skipWaiting();
}

async function activate(event: LastingEvent): Promise<void> {
  // A full disk must not hold up the release.
  await keepDroppedChunks().catch(() => undefined);
  await precache.activate(event);
  await self.clients.claim();
}

self.addEventListener('install', (event) => event.waitUntil(precache.install(event).then(replaceGreedyWorker)));
self.addEventListener('activate', (event) => event.waitUntil(activate(event)));
self.addEventListener('message', ({ data }) => void (data?.type === 'SKIP_WAITING' && self.skipWaiting()));

// The app's pages live after `#`, so no other address needs an answer. Chats and search engines add queries to links.
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/^/], cleanURLs: false }));
registerRoute(
  ({ url, request }) => request.mode !== 'navigate' && isNamedAsChunk(url.href),
  ({ request }) => droppedChunk(request),
);
