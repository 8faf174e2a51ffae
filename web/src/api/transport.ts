import createClient from "openapi-fetch";
import { basePath } from "@/lib/address";
import { ApiError, type Confirmation, type FieldProblem } from "./error";
import { parseExact } from "./json";
import type { paths } from "./schema";

const timeoutMs = 60_000;

interface Failure {
  error?: { code: string; message: string; details?: FieldProblem[]; confirmation?: Confirmation };
}

/** Sends a request. Every kind of failure is thrown as an ApiError, and amounts in the answer become strings. */
export async function send(request: Request): Promise<Response> {
  try {
    const response = await fetch(request, { signal: AbortSignal.timeout(timeoutMs) });
    const isJson = response.headers.get("Content-Type")?.includes("json");
    const body = isJson ? parseExact(await response.text()) : undefined;
    if (!response.ok) throw refusal(response.status, body as Failure | undefined);
    return isJson ? new Response(JSON.stringify(body), response) : response;
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError(0, "NO_ANSWER", "The bank did not answer. Check your connection and try again.");
  }
}

function refusal(status: number, body: Failure | undefined): ApiError {
  // A proxy in front of the server answers without the envelope.
  if (!body?.error) return new ApiError(status, "UNAVAILABLE", `The bank is not available right now (HTTP ${status}).`);
  const { code, message, details, confirmation } = body.error;
  return new ApiError(status, code, message, details, confirmation);
}

/** The routes that need no token. */
export const publicApi = createClient<paths>({ baseUrl: basePath, fetch: send });

/** Takes the payload out of a successful answer's envelope. */
export async function unwrap<T>(call: Promise<{ data?: { data: T } }>): Promise<T> {
  const { data: envelope } = await call;
  if (!envelope) throw new ApiError(0, "NO_ANSWER", "The bank's answer was empty.");
  return envelope.data;
}
