import { useQuery } from "@tanstack/react-query";
import { Repeat2, Undo2 } from "lucide-react";
import { useState } from "react";
import { accountsQuery } from "@/accounts/queries";
import { api, unwrap } from "@/api/client";
import type { Transaction } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { inFours } from "@/lib/words";
import { Money } from "@/money/Money";
import { Refund } from "@/payments/Refund";
import { FilledTransfer } from "@/payments/Transfer";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Loaded } from "@/ui/Loaded";
import { isRefundable, kindOf } from "./kinds";
import { TransactionDetails } from "./TransactionDetails";

const followUps = { again: "Send again", refund: "Refund this payment" };

interface Props {
  /** The payment as a list has it, or only its id. */
  payment: Transaction | string;
  addressed?: boolean;
  onClose: () => void;
}

/** One of the customer's own payments, and what they can do about it. */
export function PaymentDialog({ payment, addressed, onClose }: Props) {
  const [followUp, setFollowUp] = useState<keyof typeof followUps>();
  const transactionId = typeof payment === "string" ? payment : payment.transactionId;
  const listed = typeof payment === "string" ? undefined : payment;
  const query = useQuery({
    // A transfer between one's own accounts is listed twice, and each row has its own side to tell.
    queryKey: ["history", "payment", transactionId, listed?.direction],
    queryFn: () =>
      listed ?? unwrap(api.GET("/api/v1/transactions/{transactionId}", { params: { path: { transactionId } } })),
    initialData: listed,
    gcTime: 0,
  });
  const title = followUp ? followUps[followUp] : query.data ? kindOf(query.data) : "Payment";

  function show(found: Transaction) {
    const { counterpartyIban, amount, description, fromAccountId } = found;
    if (followUp === "refund") return <Refund payment={found} onClose={onClose} />;
    if (followUp !== "again" || !counterpartyIban) return <Details payment={found} onFollowUp={setFollowUp} />;
    const request = { iban: counterpartyIban, amount, description };
    return <FilledTransfer request={request} fromAccountId={fromAccountId ?? undefined} onClose={onClose} />;
  }

  return (
    <Dialog title={title} addressed={addressed} onClose={onClose}>
      <Loaded query={query}>{show}</Loaded>
    </Dialog>
  );
}

function Details({
  payment,
  onFollowUp,
}: {
  payment: Transaction;
  onFollowUp: (next: keyof typeof followUps) => void;
}) {
  const { type, direction, currency, counterpartyName, counterpartyIban, balanceAfter, refundOf } = payment;
  const { data: accounts = [] } = useQuery(accountsQuery);
  const mayPay = useViewer().user.status === "ACTIVE" && type === "TRANSFER" && !refundOf;
  const isOwn = accounts.some(({ iban }) => iban === counterpartyIban);
  const again = direction === "OUT" && counterpartyIban && (
    <Button variant="primary" icon={Repeat2} onClick={() => onFollowUp("again")}>
      Send again
    </Button>
  );
  const refund = direction === "IN" && !isOwn && isRefundable(payment) && (
    <Button icon={Undo2} onClick={() => onFollowUp("refund")}>
      Refund
    </Button>
  );
  return (
    <TransactionDetails
      transaction={payment}
      facts={{
        [direction === "IN" ? "From" : "To"]: counterpartyName,
        IBAN: counterpartyIban && inFours(counterpartyIban),
        "Balance after": balanceAfter && <Money amount={balanceAfter} currency={currency} />,
      }}
      actions={mayPay && (again || refund)}
    />
  );
}
