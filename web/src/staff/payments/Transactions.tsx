import { ArrowLeftRight } from "lucide-react";
import { useState } from "react";
import { useSearch } from "wouter";
import { api, unwrap } from "@/api/client";
import { TransactionFilters, useTransactionFilters } from "@/history/filters";
import { kindOf } from "@/history/kinds";
import { TransactionStatus } from "@/history/TransactionDetails";
import { formatDateTime } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { Money } from "@/money/Money";
import { Empty } from "@/ui/Empty";
import { Filters, NoMatches, TypedFilter } from "@/ui/Filters";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Table } from "@/ui/Table";
import { PersonFilter } from "../Person";
import { receiver, sender } from "./parties";
import { TransactionDialog } from "./TransactionDialog";

export function Transactions() {
  const filters = { ...useTransactionFilters(), userId: useFilter("userId")[0] };
  const isFiltered = useSearch() !== "";
  const [openedId, setOpenedId] = useState<string>();
  return (
    <Page title="Transactions">
      <PersonFilter name="userId" label="Only those of" />
      <Card>
        <Filters main={<TypedFilter type="search" name="search" label="Search" placeholder="Reference or IBAN" />}>
          <TransactionFilters />
        </Filters>
        <Paged
          name={["transactions", filters]}
          load={(paging) =>
            unwrap(api.GET("/api/v1/admin/transactions", { params: { query: { ...filters, ...paging } } }))
          }
          empty={isFiltered ? <NoMatches /> : <Empty icon={ArrowLeftRight} title="No transactions yet" />}
        >
          {(items) => (
            <Table
              label="Transactions"
              items={items}
              id={({ transactionId }) => transactionId}
              onOpen={({ transactionId }) => setOpenedId(transactionId)}
              columns={[
                { heading: "Type", cell: (item) => <strong className="nowrap">{kindOf(item)}</strong> },
                { heading: "From", cell: sender },
                { heading: "To", cell: receiver },
                { heading: "Time", kind: "time", cell: ({ timestamp }) => formatDateTime(timestamp) },
                { heading: "Status", cell: (item) => <TransactionStatus transaction={item} /> },
                {
                  heading: "Amount",
                  kind: "figure",
                  cell: ({ amount, currency, status }) => (
                    <Money amount={amount} currency={currency} declined={status === "FAILED"} />
                  ),
                },
              ]}
            />
          )}
        </Paged>
      </Card>
      {openedId && <TransactionDialog transactionId={openedId} onClose={() => setOpenedId(undefined)} />}
    </Page>
  );
}
