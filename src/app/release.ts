const CHECK_EVERY_MS = 60 * 60 * 1000;

/** An installed app may stay open for weeks, and a browser looks for a release only on loading a page. */
export function watchForReleases(registration: ServiceWorkerRegistration | undefined): void {
  const check = (): void => void registration?.update().catch(() => undefined);
  setInterval(check, CHECK_EVERY_MS);
  window.addEventListener('online', check);
}

/** Resolves once a reload would bring the new release. Another tab may have let it in already. */
export async function admitRelease(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  const worker = registration?.waiting;
  if (!worker) return;
  await new Promise<void>((resolve) => {
    const settle = (): void => void (['activated', 'redundant'].includes(worker.state) && resolve());
    worker.addEventListener('statechange', settle);
    worker.postMessage({ type: 'SKIP_WAITING' });
    settle();
  });
}
