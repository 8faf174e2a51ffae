import { basePath } from "@/lib/address";
import { createStore } from "@/lib/store";
import { forgetUser } from "./cache";
import { ApiError } from "./error";
import { endedNotice, lockedNotice, signInNotice, type SignInNotice, unconfirmedSignOutNotice } from "./notices";
import { publicApi, unwrap } from "./transport";
import type { Tokens } from "./types";

/** Two banks may share a host, under different paths. */
const storageKey = `tillbell.session${basePath}`;
/** The share of an access token's life after which it is renewed. */
const renewalPoint = 0.6;

interface Session {
  userId: string;
  token: string;
  refreshToken: string;
  renewAt: number;
}

/** The login that all of this browser's tabs share. */
export const session = createStore(stored());

/** What the user has to do before the server lets them any further. It can arise in the middle of a session. */
export const gate = createStore<"PASSWORD_CHANGE_REQUIRED" | "TOTP_SETUP_REQUIRED" | null>(null);

export function startAfresh(): void {
  forgetUser();
  gate.set(null);
}

function stored(): Session | null {
  try {
    return JSON.parse(localStorage.getItem(storageKey) ?? "null") as Session | null;
  } catch {
    return null;
  }
}

function adopt(next: Session | null): void {
  if (next?.userId !== session.get()?.userId) startAfresh();
  session.set(next);
}

function catchUpWithOtherTabs(): void {
  const shared = stored();
  if (shared?.refreshToken !== session.get()?.refreshToken) adopt(shared);
}

export function followOtherTabs(): void {
  addEventListener("storage", catchUpWithOtherTabs);
}

export function beginSession({ userId, token, refreshToken, expiresIn }: Tokens): void {
  const next = { userId, token, refreshToken, renewAt: Date.now() + expiresIn * 1000 * renewalPoint };
  localStorage.setItem(storageKey, JSON.stringify(next));
  signInNotice.set(null);
  adopt(next);
}

export function endSession(notice: SignInNotice | null): void {
  localStorage.removeItem(storageKey);
  signInNotice.set(notice);
  adopt(null);
}

/** Follows an error code that is about the session itself, and not just about one request. */
export function heedRefusal(code: string): void {
  if (!session.get()) return;
  if (code === "ACCOUNT_LOCKED") endSession(lockedNotice());
  if (code === "INVALID_TOKEN") endSession(endedNotice);
  if (code === "PASSWORD_CHANGE_REQUIRED" || code === "TOTP_SETUP_REQUIRED") gate.set(code);
}

export async function signOut(): Promise<void> {
  const refreshToken = session.get()?.refreshToken;
  endSession(null);
  try {
    await publicApi.POST("/api/v1/users/logout", { body: { refreshToken }, keepalive: true });
  } catch {
    signInNotice.set(unconfirmedSignOutNotice);
  }
}

let renewal: Promise<void> | undefined;

/** Returns a usable access token, renewing it when it is due or is the one that the server called `expired`. */
export async function accessToken(expired?: string): Promise<string> {
  // A tab that slept may not have heard that another renewed, and spending a used refresh token ends the login.
  catchUpWithOtherTabs();
  const held = session.get();
  if (held && (held.token === expired || Date.now() >= held.renewAt)) {
    renewal ??= renew(held).finally(() => (renewal = undefined));
    await renewal;
  }
  const current = session.get();
  if (!current) throw new ApiError(401, "UNAUTHORIZED", "You are signed out.");
  return current.token;
}

async function renew({ refreshToken }: Session): Promise<void> {
  const isCurrent = () => session.get()?.refreshToken === refreshToken;
  try {
    const tokens = await unwrap(publicApi.POST("/api/v1/auth/refresh-token", { body: { refreshToken } }));
    if (isCurrent()) beginSession(tokens);
  } catch (error) {
    if (!(error instanceof ApiError) || error.transient) throw error;
    if (isCurrent()) endSession(error.code === "ACCOUNT_LOCKED" ? lockedNotice() : endedNotice);
  }
}
