import type {
  PublicKeyCredentialCreationOptionsJSON as CreationOptions,
  PublicKeyCredentialRequestOptionsJSON as RequestOptions,
} from "@simplewebauthn/browser";
import { ApiError } from "@/api/error";

/** A passkey belongs to a host's name, so a page opened by its IP address can have none. */
export const hasPasskeys = "PublicKeyCredential" in window && !/^[\d.]+$|:/.test(location.hostname);

const ceremonies = () => import("@simplewebauthn/browser");

function explainRefusal(error: unknown): never {
  const reasons: Partial<Record<string, string>> = {
    InvalidStateError: "This device already has a passkey for you",
    SecurityError: "Passkeys do not work at this address. Open the bank at its usual one",
  };
  // A browser does not tell a page whether the person cancelled or has no passkey.
  throw new ApiError(400, "NO_PASSKEY", (error instanceof Error && reasons[error.name]) || "No passkey was given");
}

/** Has the device make a passkey, from the server's options. */
export async function createPasskey(options: unknown) {
  const { startRegistration } = await ceremonies();
  return { ...(await startRegistration({ optionsJSON: options as CreationOptions }).catch(explainRefusal)) };
}

/** Has the device sign the server's challenge. */
export async function assertPasskey(options: unknown) {
  const { startAuthentication } = await ceremonies();
  return { ...(await startAuthentication({ optionsJSON: options as RequestOptions }).catch(explainRefusal)) };
}
