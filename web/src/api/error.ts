import { sentence } from "@/lib/words";

export interface FieldProblem {
  field: string;
  message: string;
}

/** What the bank asks for before it makes a payment. */
export interface Confirmation {
  confirmationId: string;
  method: "totp" | "otp";
  /** The options for a passkey's assertion, if the user has one. */
  passkey?: unknown;
}

/** A request that failed. Status 0 means that no answer came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: readonly FieldProblem[] = [],
    readonly confirmation?: Confirmation,
  ) {
    super(message);
  }

  /** Whether the same request might succeed later, with nothing changed. */
  get transient(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** A mistake in a form that the page can see for itself. */
export function invalidField(field: string, message: string): ApiError {
  return new ApiError(400, "INVALID_INPUT", message, [{ field, message }]);
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}

export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && error.transient;
}

export function explain(error: unknown): string {
  return error instanceof ApiError
    ? sentence(error.message)
    : "Something went wrong on this page. Reload it and try again.";
}
