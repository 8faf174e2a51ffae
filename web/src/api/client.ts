import createClient from "openapi-fetch";
import { basePath } from "@/lib/address";
import { ApiError, hasCode } from "./error";
import type { paths } from "./schema";
import { accessToken, heedRefusal, session } from "./session";
import { send } from "./transport";

export { publicApi, unwrap } from "./transport";

function sendWith(token: string, request: Request): Promise<Response> {
  const copy = request.clone();
  copy.headers.set("Authorization", `Bearer ${token}`);
  return send(copy);
}

async function sendSignedIn(request: Request): Promise<Response> {
  let token = await accessToken();
  try {
    return await sendWith(token, request).catch(async (error: unknown) => {
      if (!hasCode(error, "TOKEN_EXPIRED")) throw error;
      token = await accessToken(token);
      return sendWith(token, request);
    });
  } catch (error) {
    // ACCOUNT_LOCKED with status 400 is about the user whom staff tried to change. And a late answer to an
    // earlier login says nothing about the present one.
    if (error instanceof ApiError && error.status !== 400 && session.get()?.token === token) heedRefusal(error.code);
    throw error;
  }
}

/** The routes of a signed-in user. */
export const api = createClient<paths>({ baseUrl: basePath, fetch: sendSignedIn });
