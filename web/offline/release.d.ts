/** web/tooling/offline-plugin.ts writes it at the top of the service worker. */
declare const RELEASE: { readonly id: string; readonly assets: readonly string[] };
