import { queryOptions } from "@tanstack/react-query";
import { api, publicApi, unwrap } from "@/api/client";
import { ApiError } from "@/api/error";
import { session } from "@/api/session";
import { hasWorker } from "@/app/worker";
import { describeDevice } from "@/security/device";

export const devicesQuery = queryOptions({
  queryKey: ["devices"],
  queryFn: () => unwrap(api.GET("/api/v1/push/devices")),
});

/** On an iPhone this is false until the app has been added to the Home Screen. */
export const hasPush = hasWorker && "PushManager" in window && "Notification" in window;

export function isPushBlocked(): boolean {
  return hasPush && Notification.permission === "denied";
}

const choiceKey = () => `tillbell.push.${session.get()?.userId ?? ""}`;

/** What the signed-in user last said about pushes in this browser. */
export function pushChoice(): string | null {
  return localStorage.getItem(choiceKey());
}

export function declinePush(): void {
  localStorage.setItem(choiceKey(), "no");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

async function subscribe(publicKey: string): Promise<PushSubscriptionJSON> {
  const { pushManager } = await navigator.serviceWorker.ready;
  // An earlier subscription may be for another key, or for whoever used this browser before.
  await (await pushManager.getSubscription())?.unsubscribe();
  const options = { userVisibleOnly: true, applicationServerKey: fromBase64Url(publicKey) };
  return (await pushManager.subscribe(options)).toJSON();
}

async function register(): Promise<void> {
  const { publicKey } = await unwrap(publicApi.GET("/api/v1/push/key"));
  const { endpoint, keys: { p256dh = "", auth = "" } = {} } = await subscribe(publicKey).catch(() => {
    throw new ApiError(400, "NO_PUSH", "This browser could not reach its notification service");
  });
  const name = describeDevice(navigator.userAgent);
  await api.POST("/api/v1/push/devices", { body: { kind: "web", endpoint, keys: { p256dh, auth }, name } });
}

export async function turnOnPush(): Promise<void> {
  if ((await Notification.requestPermission()) !== "granted") {
    throw new ApiError(
      400,
      "NO_PUSH",
      "Notifications were not allowed. The browser's settings for this site can allow them",
    );
  }
  await register();
  localStorage.setItem(choiceKey(), "yes");
}

async function closeNotifications(): Promise<void> {
  const shown = await (await navigator.serviceWorker.ready).getNotifications();
  shown.forEach((notification) => notification.close());
}

/** A device belongs to its login, so each new login registers it again. One that ends takes its news off the screen. */
export function followLogins(): void {
  if (!hasPush) return;
  let userId = session.get()?.userId;
  session.subscribe(() => {
    if (userId === session.get()?.userId) return;
    userId = session.get()?.userId;
    // Every tab hears of the login, and the one that it was typed in acts on it. Settings shows if this failed.
    if (!document.hasFocus()) return;
    if (!userId) void closeNotifications();
    else if (pushChoice() === "yes" && Notification.permission === "granted") register().catch(() => undefined);
  });
}
