import { FileDown } from "lucide-react";
import type { ReactNode } from "react";
import { api, unwrap } from "@/api/client";
import { send } from "@/api/transport";
import type { Transaction } from "@/api/types";
import { addressOf } from "@/lib/address";
import { download } from "@/lib/download";
import { formatDateTime } from "@/lib/time";
import { exceeds } from "@/money/amount";
import { formatMoney } from "@/money/currency";
import { BigMoney } from "@/money/Money";
import { Badge } from "@/ui/Badge";
import { CopyButton } from "@/ui/CopyButton";
import { Facts } from "@/ui/Facts";
import { Form } from "@/ui/Form";
import { describeDecline, paymentNumber, transactionStatuses } from "./kinds";

/** The link is asked for on each download, because it expires. */
async function downloadReceipt(transactionId: string) {
  const receipt = await unwrap(
    api.GET("/api/v1/documents/transactions/{transactionId}", { params: { path: { transactionId } } }),
  );
  // The link names the bank's public address, which may not be the one this page was opened at.
  const path = receipt.documentUrl.slice(receipt.documentUrl.lastIndexOf("/api/v1/"));
  const response = await send(new Request(addressOf(path)));
  download(await response.blob(), receipt.documentName);
}

export function TransactionStatus({ transaction }: { transaction: Transaction }) {
  const { status, amount, refundedAmount } = transaction;
  if (exceeds(refundedAmount, "0")) {
    return <Badge tone="info">{exceeds(amount, refundedAmount) ? "Partly refunded" : "Refunded"}</Badge>;
  }
  return <Badge tone={status === "SUCCESS" ? "good" : "bad"}>{transactionStatuses[status]}</Badge>;
}

interface Props {
  transaction: Transaction;
  /** The facts and the buttons that depend on who is looking. */
  facts: Record<string, ReactNode>;
  actions?: ReactNode;
}

export function TransactionDetails({ transaction, facts, actions }: Props) {
  const { transactionId, status, amount, currency, timestamp, description, failureCode } = transaction;
  const { reference, refundOf, refundedAmount } = transaction;
  const number = paymentNumber(transactionId);
  return (
    <>
      <div className="headline-amount">
        <BigMoney amount={amount} currency={currency} />
        <TransactionStatus transaction={transaction} />
      </div>
      <Facts
        facts={{
          Reason: failureCode && describeDecline(failureCode),
          ...facts,
          Description: description,
          Reference: reference,
          Refunded: exceeds(refundedAmount, "0") && formatMoney(refundedAmount, currency),
          "Undoes payment": refundOf && <code>{paymentNumber(refundOf)}</code>,
          Time: formatDateTime(timestamp),
          "Payment number": (
            <span className="copyable">
              <code>{number}</code>
              <CopyButton small variant="quiet" text={number} aria-label="Copy the payment number" />
            </span>
          ),
        }}
      />
      {status === "SUCCESS" ? (
        <Form
          submit="Receipt"
          button={{ icon: FileDown, variant: "secondary" }}
          onSubmit={() => downloadReceipt(transactionId)}
          aside={actions}
        />
      ) : (
        actions && <div className="form-actions">{actions}</div>
      )}
    </>
  );
}
