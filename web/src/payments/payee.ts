import { api, unwrap } from "@/api/client";
import type { Payee } from "@/api/types";

const ibanShape = /^MB\p{Nd}{6,}$/iu;

export function payeeByIban(iban: string): Promise<Payee> {
  return unwrap(api.GET("/api/v1/accounts/iban/{iban}", { params: { path: { iban } } }));
}

/** Looks up what was typed or pasted: an IBAN, however it is spaced, or a username, with or without its "@". */
export function findPayee(typed: string, currency: string): Promise<Payee> {
  const squeezed = typed.replace(/[^\p{L}\p{N}@]/gu, "");
  if (ibanShape.test(squeezed)) return payeeByIban(squeezed);
  const username = typed.replace(/[\p{Cf}\s]/gu, "").replace(/^@/, "");
  return unwrap(
    api.GET("/api/v1/accounts/username/{username}", { params: { path: { username }, query: { currency } } }),
  );
}
