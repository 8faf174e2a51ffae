import { Home } from "@/accounts/Home";
import { navigate } from "@/lib/address";
import { useFilter } from "@/lib/useFilter";
import { Dialog } from "@/ui/Dialog";
import { longestDescription } from "./DescriptionField";
import { FilledTransfer } from "./Transfer";

/** Where a link or a QR code from Receive leads: Send, filled in, over the payer's own accounts. */
export function SendLink() {
  const iban = useFilter("to")[0]?.replace(/[^\p{L}\p{N}]/gu, "");
  const [amount] = useFilter("amount");
  const description = useFilter("description")[0]?.slice(0, longestDescription);
  const close = () => navigate("/", { replace: true });
  return (
    <>
      <Home />
      {iban && (
        <Dialog addressed title="Send money" onClose={close}>
          <FilledTransfer request={{ iban, amount, description }} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
