import { useQuery } from "@tanstack/react-query";
import { useSearch } from "wouter";
import { accountOptions, accountsQuery } from "@/accounts/queries";
import { api, unwrap } from "@/api/client";
import { useFilter } from "@/lib/useFilter";
import { ChoiceFilter, Filters, NoMatches, TypedFilter } from "@/ui/Filters";
import { Card, Page } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { TransactionFilters, useTransactionFilters } from "./filters";
import { Movements, NoMovements } from "./Movements";
import { PaymentDialog } from "./PaymentDialog";
import { StatementButton } from "./StatementButton";

export function History() {
  const { data: accounts = [] } = useQuery(accountsQuery);
  const filters = useTransactionFilters();
  const isFiltered = useSearch() !== "";
  const [paymentId, setPaymentId] = useFilter("payment");
  return (
    <Page title="History" actions={accounts.length > 0 && <StatementButton accounts={accounts} />}>
      <Card>
        <Filters main={<TypedFilter type="search" name="search" label="Search" placeholder="Name or amount" />}>
          <ChoiceFilter name="accountId" label="Account" options={accountOptions(accounts)} />
          <TransactionFilters />
        </Filters>
        <Paged
          name={["history", filters]}
          size={20}
          load={(paging) =>
            unwrap(api.GET("/api/v1/transactions/history", { params: { query: { ...filters, ...paging } } }))
          }
          empty={isFiltered ? <NoMatches /> : <NoMovements />}
        >
          {(items) => <Movements items={items} />}
        </Paged>
      </Card>
      {paymentId && <PaymentDialog addressed key={paymentId} payment={paymentId} onClose={() => setPaymentId("")} />}
    </Page>
  );
}
