import { loadedBank } from "@/api/bank";
import { signInNotice } from "@/api/notices";
import { session, signOut } from "@/api/session";
import { navigate } from "@/lib/address";
import { type Credentials, signIn } from "./credentials";

/** Leads to the sign-in screen with good news, signing out whoever was using this browser before. */
export async function sendToSignIn(title: string, detail = "Sign in to continue."): Promise<void> {
  if (session.get()) await signOut();
  signInNotice.set({ tone: "good", title, detail });
  navigate("/", { replace: true });
}

/** Lets a new customer in with what they have just typed. Where that cannot be, the sign-in screen has the news. */
export async function welcome(news: string, credentials: Credentials | undefined): Promise<void> {
  if (loadedBank().requireApproval) return sendToSignIn(news, "You can sign in once the bank has approved it.");
  if (session.get()) await signOut();
  // The account exists by now, so a failure here must not look as if the form had failed.
  if (credentials) await signIn(credentials).catch(() => undefined);
  if (session.get()) navigate("/", { replace: true });
  else await sendToSignIn(news);
}

let awaitingActivation: Credentials | undefined;

/** The address travels in the history entry, so that it stays out of URLs and logs. The password stays in memory. */
export function sendToActivation(credentials: Credentials): void {
  awaitingActivation = credentials;
  navigate("/activate", { state: credentials.name.includes("@") ? credentials.name : "" });
}

export function welcomeActivated(email: string): Promise<void> {
  const credentials = awaitingActivation?.name === email ? awaitingActivation : undefined;
  awaitingActivation = undefined;
  return welcome("Your account is activated", credentials);
}
