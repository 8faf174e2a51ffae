import { useQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { isRefundable, kindOf } from "@/history/kinds";
import { TransactionDetails } from "@/history/TransactionDetails";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Loaded } from "@/ui/Loaded";
import { receiver, sender } from "./parties";
import { Reverse } from "./Reverse";

interface Props {
  transactionId: string;
  onClose: () => void;
}

export function TransactionDialog({ transactionId, onClose }: Props) {
  const mayReverse = useViewer().can("transactions.reverse");
  const [reversing, setReversing] = useState(false);
  const query = useQuery({
    queryKey: ["transactions", transactionId],
    queryFn: () =>
      unwrap(api.GET("/api/v1/admin/transactions/{transactionId}", { params: { path: { transactionId } } })),
    gcTime: 0,
  });
  const reverse = (
    <Button variant="caution" icon={Undo2} onClick={() => setReversing(true)}>
      Reverse
    </Button>
  );
  return (
    <Dialog title={reversing ? "Reverse this payment" : query.data ? kindOf(query.data) : "Payment"} onClose={onClose}>
      <Loaded query={query}>
        {(transaction) =>
          reversing ? (
            <Reverse transaction={transaction} onBack={() => setReversing(false)} onClose={onClose} />
          ) : (
            <TransactionDetails
              transaction={transaction}
              facts={{
                From: sender(transaction),
                To: receiver(transaction),
                Metadata: Object.entries(transaction.metadata ?? {})
                  .map(([key, value]) => `${key}: ${value}`)
                  .join("\n"),
              }}
              actions={mayReverse && isRefundable(transaction) && reverse}
            />
          )
        }
      </Loaded>
    </Dialog>
  );
}
