import { createStore } from "@/lib/store";
import { isolate } from "@/lib/words";

export interface SignInNotice {
  tone: "good" | "warn" | "bad";
  title: string;
  detail?: string;
  /** What the bank should be contacted for, as in "have it unlocked". */
  contactTo?: string;
}

/** What the sign-in screen says about how the visitor got there. */
export const signInNotice = createStore<SignInNotice | null>(null);

export function lockedNotice(reason?: string): SignInNotice {
  return {
    tone: "bad",
    title: "You were signed out because your account was locked",
    detail: reason && `Reason: ${isolate(reason)}`,
    contactTo: "have it unlocked",
  };
}

export const selfFrozenNotice: SignInNotice = {
  tone: "warn",
  title: "Your account is frozen",
  detail: "Every device was signed out.",
  contactTo: "have it unfrozen",
};

export const endedNotice: SignInNotice = {
  tone: "warn",
  title: "Your session has ended",
  detail: "Sign in again to carry on.",
};

export const unconfirmedSignOutNotice: SignInNotice = {
  tone: "warn",
  title: "Signed out on this device only",
  detail: "The bank could not be told. To be sure, sign in and end that login under Security.",
};
