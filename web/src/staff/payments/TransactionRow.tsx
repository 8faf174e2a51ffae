import type { StaffTransaction } from "@/api/types";
import { describeDecline, kindOf, movementIcon } from "@/history/kinds";
import { formatDateTime } from "@/lib/time";
import { dotted, isolate } from "@/lib/words";
import { Money } from "@/money/Money";
import { Glyph } from "@/ui/Glyph";
import { Row } from "@/ui/Row";

interface Props {
  transaction: StaffTransaction;
  /** The customer whose side is told, if any. */
  userId?: string;
  onOpen: () => void;
}

export function TransactionRow({ transaction, userId, onOpen }: Props) {
  const { type, amount, currency, senderName, receiverName, payeeId, failureCode, refundOf } = transaction;
  const isOwn = payeeId === transaction.userId;
  const direction = type === "DEPOSIT" || (payeeId === userId && !isOwn) ? "IN" : "OUT";
  const names = [senderName, receiverName].flatMap((name) => (name ? isolate(name) : []));
  const otherParty = direction === "IN" ? senderName : receiverName;
  return (
    <Row
      lead={<Glyph icon={movementIcon({ type, direction })} tone={failureCode ? "bad" : "plain"} />}
      title={(userId ? otherParty : names.join(" to ")) || kindOf(transaction)}
      detail={dotted(
        failureCode && describeDecline(failureCode),
        (refundOf || (!userId && type !== "TRANSFER")) && kindOf(transaction),
        transaction.reference || transaction.description,
        formatDateTime(transaction.timestamp),
      )}
      onClick={onOpen}
    >
      <Money
        amount={amount}
        currency={currency}
        direction={userId && !isOwn ? direction : undefined}
        declined={Boolean(failureCode)}
      />
    </Row>
  );
}
