import { createStore } from "@/lib/store";

interface InstallPrompt extends Event {
  prompt: () => Promise<unknown>;
}

/** The browser's offer to install the app, which it makes once, soon after the page loads. */
export const installPrompt = createStore<InstallPrompt | null>(null);

export function awaitInstallPrompt(): void {
  addEventListener("beforeinstallprompt", (event) => installPrompt.set(event as InstallPrompt));
  addEventListener("appinstalled", () => installPrompt.set(null));
}

export async function install(): Promise<void> {
  await installPrompt.get()?.prompt();
  installPrompt.set(null);
}

export function isInstalled(): boolean {
  return matchMedia("(display-mode: standalone)").matches;
}
