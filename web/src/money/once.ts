import { ApiError, isTransient } from "@/api/error";

export interface KeyHeader {
  "Idempotency-Key": string;
}

function newKey(): string {
  // crypto.randomUUID is missing on pages served over plain HTTP.
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A request that is turned away at the door says nothing about an earlier attempt. */
function isTurnedAway({ status, code }: ApiError): boolean {
  return status === 401 || status === 403 || code === "INVALID_OTP";
}

function slotOf(movement: unknown): string {
  return `tillbell.unsettled.${JSON.stringify(movement)}`;
}

/** Whether an attempt at this movement is still without a definite answer. */
export function isUnsettled(movement: unknown): boolean {
  return sessionStorage.getItem(slotOf(movement)) !== null;
}

/**
 * Moves money at most once. The idempotency key is kept until the server gives a definite answer, so asking for the
 * same movement again, even after a reload, settles the first attempt instead of making a second.
 *
 * `movement` is everything that tells this movement from another. The result says whether it had already been made.
 */
export async function moveOnce(
  movement: unknown,
  call: (header: KeyHeader) => Promise<{ response: Response }>,
): Promise<{ replayed: boolean }> {
  const slot = slotOf(movement);
  const key = sessionStorage.getItem(slot) ?? newKey();
  sessionStorage.setItem(slot, key);
  try {
    const { response } = await call({ "Idempotency-Key": key });
    sessionStorage.removeItem(slot);
    return { replayed: response.headers.get("Idempotent-Replayed") === "true" };
  } catch (error) {
    if (isTransient(error)) {
      throw new ApiError(
        0,
        "UNSETTLED",
        "We could not confirm this. It is safe to try again: the money moves only once.",
      );
    }
    if (error instanceof ApiError && !isTurnedAway(error)) sessionStorage.removeItem(slot);
    throw error;
  }
}
