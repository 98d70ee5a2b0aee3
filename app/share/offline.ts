import { afterFirstPicture, useSession } from "../store/session.ts";

const MILLISECONDS_PER_UPDATE_CHECK = 60 * 60 * 1000;
/**
 * Chromium lets a new worker take over only once the old one is idle, and may not look again for
 * minutes if that was serving a file at the time. A reload makes it look.
 */
const MAX_TAKEOVER_MILLISECONDS = 10_000;

/** Offers the new version once it is stored. Until the user takes it, the old one stays whole. */
function offerWhenReady(worker: ServiceWorker | null): void {
  const offer = (): void => {
    // With no controller this is the first visit, and nothing is older than it.
    if (worker?.state !== "installed" || !navigator.serviceWorker.controller) return;
    const takeUpdate = (): void => {
      worker.addEventListener(
        "statechange",
        () => worker.state === "activated" && location.reload(),
      );
      // Another tab may have let it take over already.
      if (worker.state === "installed") worker.postMessage({ type: "SKIP_WAITING" });
      else location.reload();
      setTimeout(() => location.reload(), MAX_TAKEOVER_MILLISECONDS);
    };
    useSession.setState({ takeUpdate });
  };
  offer();
  worker?.addEventListener("statechange", offer);
}

/** A browser looks for an update only when a page is opened, and a tab may stay open for weeks. */
function keepAskingForUpdates(registration: ServiceWorkerRegistration): void {
  const ask = (): void => {
    // Offline there is none to be had.
    if (!document.hidden) registration.update().catch(() => undefined);
  };
  setInterval(ask, MILLISECONDS_PER_UPDATE_CHECK);
  document.addEventListener("visibilitychange", ask);
  addEventListener("online", ask);
}

/** Stores the whole site in the browser, once the first picture is up. The page never reloads unasked. */
export async function workOffline(): Promise<void> {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  await afterFirstPicture();
  try {
    const registration = await navigator.serviceWorker.register("sw.js");
    offerWhenReady(registration.waiting ?? registration.installing);
    registration.addEventListener("updatefound", () => offerWhenReady(registration.installing));
    keepAskingForUpdates(registration);
  } catch {
    // A private window or a sandboxed frame may refuse. The page then works online only.
  }
}
