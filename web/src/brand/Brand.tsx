import "./brand.css";
import { loadedBank } from "@/api/bank";
import { addressOf } from "@/lib/address";
import bell from "./bell.svg";
import { hasOwnColor } from "./look";

/** The bank's square mark. The server draws it, unless it is Tillbell's own. */
export function markUrl(): string {
  const bank = loadedBank();
  return bank.logoUrl || hasOwnColor(bank) ? addressOf("/icon-192.png") : bell;
}

export function Brand() {
  const { name, logoUrl } = loadedBank();
  return (
    <span className="brand">
      {/* The logo's URL names the bank's public address, which may not be the one this page was opened at. */}
      {logoUrl ? (
        <img className="brand-logo" src={addressOf("/logo.png")} alt="" />
      ) : (
        <img src={markUrl()} alt="" width={30} height={30} />
      )}
      <bdi>{name}</bdi>
    </span>
  );
}
