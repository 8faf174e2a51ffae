import { publicApi, unwrap } from "@/api/client";
import { beginSession } from "@/api/session";
import type { Challenge } from "@/api/types";
import { assertPasskey } from "@/security/passkey";

export interface Credentials {
  /** An email address or a username. */
  name: string;
  password: string;
}

/** Signs in, or returns the challenge that has to be answered first. */
export async function signIn({ name, password }: Credentials): Promise<Challenge | undefined> {
  const body = { ...(name.includes("@") ? { email: name } : { username: name }), password };
  const answer = await unwrap(publicApi.POST("/api/v1/users/login", { body }));
  if ("challengeId" in answer) return answer;
  beginSession(answer);
  return undefined;
}

export async function signInWithPasskey(): Promise<void> {
  const { challengeId, options } = await unwrap(publicApi.POST("/api/v1/auth/passkey-login/options"));
  const credential = await assertPasskey(options);
  beginSession(await unwrap(publicApi.POST("/api/v1/auth/passkey-login", { body: { challengeId, credential } })));
}
