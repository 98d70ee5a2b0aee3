// The service worker, which stores the whole site. app/share/offline.ts registers it.
/// <reference lib="webworker" />
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";

declare const self: ServiceWorkerGlobalScope & { readonly __WB_MANIFEST: PrecacheEntry[] };

/** The description in every version's index.html, by which it is told from another page. */
const OUR_MARK = "A playground for seeing and understanding stabilized finite elements.";
const LOOPBACK_HOST = /^(localhost|.*\.localhost|127\.[\d.]+|\[::1\])$/;
/** A program on this machine answers at once, so waiting for it costs nothing. */
const LOOPBACK_PATIENCE_MILLISECONDS = 5000;

const { scope } = self.registration;
const isOnThisMachine = LOOPBACK_HOST.test(self.location.hostname);
const files = new PrecacheController();
// The build writes the list of files here.
files.addToCacheList(self.__WB_MANIFEST);
const { cacheName } = files.strategy;
const lessonsCacheName = `${cacheName}-lessons`;

/** Whether the site's address now shows something else. A server that is down shows nothing. */
async function isReplaced(address: string): Promise<boolean> {
  try {
    const response = await fetch(address, { cache: "no-cache", redirect: "manual" });
    // Elsewhere, a redirection or an error may be a host's login page or its passing trouble.
    const isAnswer = isOnThisMachine || response.ok || [404, 410].includes(response.status);
    return isAnswer && !(await response.text()).includes(OUR_MARK);
  } catch {
    return false;
  }
}

/** Resolves to whether it has left. Saved work is not touched. */
async function leaveIfReplaced(address: string): Promise<boolean> {
  if (!(await isReplaced(address))) return false;
  await self.registration.unregister();
  await Promise.all([caches.delete(cacheName), caches.delete(lessonsCacheName)]);
  return true;
}

/** A page that is open may be of an earlier version, and ask for any of that version's files. */
async function dropEarlierVersions(event: FetchEvent): Promise<void> {
  const pages = await self.clients.matchAll();
  const isAlone = pages.every(({ id }) => id === event.resultingClientId);
  // The files of a version that is on its way are not in this one's list either.
  const isLatest = !self.registration.installing && !self.registration.waiting;
  if (isAlone && isLatest) await files.activate(event);
}

async function openPage(event: FetchEvent): Promise<Response> {
  const leaving = leaveIfReplaced(event.request.url);
  event.waitUntil(leaving);
  event.waitUntil(dropEarlierVersions(event));
  const patience = isOnThisMachine ? LOOPBACK_PATIENCE_MILLISECONDS : 0;
  const timeout = new Promise<boolean>((resolve) => setTimeout(resolve, patience, false));
  const hasLeft = await Promise.race([leaving, timeout]);
  const stored = hasLeft ? undefined : await files.matchPrecache("index.html");
  return stored ?? fetch(event.request);
}

async function openFile(request: Request): Promise<Response> {
  // An asset's name changes with its contents, so those of earlier versions are found by name.
  const key = files.getCacheKeyForURL(request.url) ?? request.url;
  return (await caches.match(key, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/** A lecturer changes the lessons and not the build, so their stored copies serve only offline. */
async function openLessonFile(path: string): Promise<Response> {
  const cache = await caches.open(lessonsCacheName);
  try {
    const response = await fetch(scope + path, { cache: "no-cache" });
    if (response.ok) await cache.put(scope + path, response.clone());
    return response;
  } catch {
    return (await cache.match(scope + path)) ?? Response.error();
  }
}

async function storeLessons(): Promise<void> {
  const ids = (await (await openLessonFile("lessons/index.json")).json()) as string[];
  await Promise.all(ids.map((id) => openLessonFile(`lessons/${id}.md`)));
}

self.addEventListener("install", (event) => {
  void files.install(event);
  // A site whose list of lessons is damaged is still worth having offline.
  event.waitUntil(storeLessons().catch(() => undefined));
});
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", ({ data }) => {
  if (data?.type === "SKIP_WAITING") void self.skipWaiting();
});
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (path === "" || path === "index.html") event.respondWith(openPage(event));
  else if (path.startsWith("lessons/")) event.respondWith(openLessonFile(path));
  else if (path.startsWith("assets/") || files.getCacheKeyForURL(request.url))
    event.respondWith(openFile(request));
});
