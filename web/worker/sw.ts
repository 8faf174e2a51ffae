// The service worker shows pushes, and a page for when there is no network. It stores nothing, so nothing private
// outlasts a sign-out. It imports nothing either: some browsers cannot run a worker that is a module.

const worker = self as unknown as ServiceWorkerGlobalScope;

interface Push {
  title: string;
  body: string;
  event: string;
  notificationId: string;
  transactionId?: string;
}

/** The page that tells more about a push, from the root of the bank. */
function pathOf({ event, transactionId }: Push): string {
  if (transactionId) return `/history?payment=${encodeURIComponent(transactionId)}`;
  if (event === "SECURITY_ALERT") return "/security";
  return event === "SYSTEM_BROADCAST" ? "/inbox?view=announcements" : "/inbox";
}

function addressOf(path: string): string {
  return worker.registration.scope + path.slice(1);
}

/** An open page goes there by itself, which keeps its connection and is quicker than a reload. */
async function show(path: string): Promise<void> {
  const [page] = await worker.clients.matchAll({ type: "window" });
  page?.postMessage({ open: path });
  await (page ? page.focus() : worker.clients.openWindow(addressOf(path)));
}

const offlinePage = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>No connection</title>
<main style="max-width: 22rem; margin: 30vh auto 0; padding: 1rem; font: 1rem/1.5 system-ui; text-align: center">
<h1 style="font: 2rem Georgia, serif">No connection</h1>
<p>The bank cannot be reached. Whatever happens meanwhile will be here when you are back.</p>
<p><a href="" style="color: inherit">Try again</a></p>
</main>`;

worker.addEventListener("install", (event) => event.waitUntil(worker.skipWaiting()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  if (event.request.mode !== "navigate") return;
  const offline = () => new Response(offlinePage, { status: 503, headers: { "Content-Type": "text/html" } });
  event.respondWith(fetch(event.request).catch(offline));
});

worker.addEventListener("push", (event) => {
  if (!event.data) return;
  const push = event.data.json() as Push;
  event.waitUntil(
    worker.registration.showNotification(push.title, {
      body: push.body,
      icon: addressOf("/icon-192.png"),
      // A push may come twice. The second then takes the place of the first.
      tag: push.notificationId,
      data: pathOf(push),
    }),
  );
});

worker.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(show(event.notification.data as string));
});
