import { addressOf, navigate } from "@/lib/address";

/** Browsers give a service worker only to a page served over HTTPS, or from this machine. */
export const hasWorker = "serviceWorker" in navigator && import.meta.env.PROD;

export function startWorker(): void {
  if (!hasWorker) return;
  navigator.serviceWorker.addEventListener("message", ({ data }: MessageEvent<{ open?: string }>) => {
    if (data.open) navigate(data.open);
  });
  navigator.serviceWorker.startMessages();
  // Everything but push works without it.
  navigator.serviceWorker.register(addressOf("/sw.js")).catch(() => undefined);
}
