import { ReceiptText } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { api, unwrap } from "@/api/client";
import { Empty } from "@/ui/Empty";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Rows } from "@/ui/Row";
import { TransactionDialog } from "../payments/TransactionDialog";
import { TransactionRow } from "../payments/TransactionRow";

export function Payments({ userId }: { userId: string }) {
  const [openedId, setOpenedId] = useState<string>();
  return (
    <Card title="Recent payments" actions={<Link href={`/staff/transactions?userId=${userId}`}>See all</Link>}>
      <Paged
        name={["transactions", { userId }]}
        size={5}
        load={(paging) => unwrap(api.GET("/api/v1/admin/transactions", { params: { query: { userId, ...paging } } }))}
        empty={<Empty icon={ReceiptText} title="No payments yet" />}
      >
        {(items) => (
          <Rows items={items} id={({ transactionId }) => transactionId}>
            {(item) => (
              <TransactionRow transaction={item} userId={userId} onOpen={() => setOpenedId(item.transactionId)} />
            )}
          </Rows>
        )}
      </Paged>
      {openedId && <TransactionDialog transactionId={openedId} onClose={() => setOpenedId(undefined)} />}
    </Card>
  );
}
