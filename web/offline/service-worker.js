// Keeps one release for use offline. The page itself is asked of the host first, so a new release shows at once.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const PATIENCE_MS = 3000;
const { scope } = worker.registration;
const prefix = `antidim ${scope} `;
const cacheName = prefix + RELEASE.id;
const assets = RELEASE.assets.map((name) => scope + name);

async function keepRelease() {
  const cache = await caches.open(cacheName);
  await cache.addAll([new Request(scope, { cache: 'no-cache' }), ...assets]);
  await worker.skipWaiting();
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} address */
function kept(address) {
  return caches.match(address, { cacheName, ignoreVary: true });
}

/** @param {Request} request */
async function page(request) {
  const fresh = fetch(request.url, { cache: 'no-cache', redirect: 'manual' });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  return response instanceof Response && response.status < 500 ? response : ((await kept(scope)) ?? fresh);
}

worker.addEventListener('install', (event) => event.waitUntil(keepRelease()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/s, '');
  if (address === scope || address === `${scope}index.html`) event.respondWith(page(event.request));
  if (assets.includes(address)) event.respondWith(kept(address).then((response) => response ?? fetch(event.request)));
});
