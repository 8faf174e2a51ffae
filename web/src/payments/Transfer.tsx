import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { accountsQuery } from "@/accounts/queries";
import type { Account, Payee } from "@/api/types";
import { Loaded } from "@/ui/Loaded";
import type { PaymentRequest } from "./link";
import { payeeByIban } from "./payee";
import { PayeePicker } from "./PayeePicker";
import { TransferForm } from "./TransferForm";

/** A transfer that starts by choosing whom to pay. */
export function Transfer({ from, accounts, onClose }: { from: Account; accounts: Account[]; onClose: () => void }) {
  const [payee, setPayee] = useState<Payee>();
  if (!payee) return <PayeePicker from={from} accounts={accounts} onPick={setPayee} />;
  return (
    <TransferForm
      payee={payee}
      accounts={accounts}
      fromAccountId={from.accountId}
      onBack={() => setPayee(undefined)}
      onClose={onClose}
    />
  );
}

interface Props {
  request: PaymentRequest;
  fromAccountId?: string;
  onClose: () => void;
}

/** A transfer filled in from a link or an earlier payment. The name is always the bank's, never the link's. */
export function FilledTransfer({ request, ...form }: Props) {
  const accounts = useQuery(accountsQuery);
  const payee = useQuery({ queryKey: ["payee", request.iban], queryFn: () => payeeByIban(request.iban), gcTime: 0 });
  return (
    <Loaded query={accounts}>
      {(own) => (
        <Loaded query={payee}>
          {(found) => <TransferForm payee={found} accounts={own} initial={request} {...form} />}
        </Loaded>
      )}
    </Loaded>
  );
}
