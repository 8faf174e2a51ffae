import { ReceiptText } from "lucide-react";
import { useState } from "react";
import type { Transaction } from "@/api/types";
import { formatTime } from "@/lib/time";
import { dotted } from "@/lib/words";
import { Money } from "@/money/Money";
import { ByDay } from "@/ui/ByDay";
import { Empty } from "@/ui/Empty";
import { Avatar, Glyph } from "@/ui/Glyph";
import { Row } from "@/ui/Row";
import { describeDecline, kindOf, movementIcon } from "./kinds";
import { PaymentDialog } from "./PaymentDialog";

export function Movements({ items }: { items: Transaction[] }) {
  const [opened, setOpened] = useState<Transaction>();
  return (
    <>
      <ByDay
        items={items}
        id={({ transactionId, direction }) => transactionId + direction}
        time={({ timestamp }) => timestamp}
      >
        {(item) => <Movement item={item} onOpen={() => setOpened(item)} />}
      </ByDay>
      {opened && <PaymentDialog payment={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function Movement({ item, onOpen }: { item: Transaction; onOpen: () => void }) {
  const { direction, amount, currency, counterpartyName, description, failureCode, refundOf, timestamp } = item;
  const note = failureCode ? `Declined: ${describeDecline(failureCode).toLowerCase()}` : description;
  const tone = failureCode ? "bad" : direction === "IN" ? "good" : "plain";
  return (
    <Row
      lead={
        counterpartyName && !failureCode ? (
          <Avatar name={counterpartyName} />
        ) : (
          <Glyph icon={movementIcon(item)} tone={tone} />
        )
      }
      title={counterpartyName || kindOf(item)}
      detail={dotted(refundOf && counterpartyName && "Refund", note, formatTime(timestamp))}
      onClick={onOpen}
    >
      <Money amount={amount} currency={currency} direction={direction} declined={Boolean(failureCode)} />
    </Row>
  );
}

export function NoMovements() {
  return (
    <Empty
      icon={ReceiptText}
      title="No movements yet"
      detail="Money in and out will appear here the moment it moves."
    />
  );
}
