import { chosen } from "@/lib/options";
import { useFilter } from "@/lib/useFilter";
import { ChoiceFilter, PeriodFilter, usePeriod } from "@/ui/Filters";
import { asSearch, transactionStatuses, transactionTypes } from "./kinds";

export function TransactionFilters() {
  return (
    <>
      <ChoiceFilter name="type" label="Type" options={transactionTypes} />
      <ChoiceFilter name="status" label="Status" options={transactionStatuses} />
      <PeriodFilter />
    </>
  );
}

export function useTransactionFilters() {
  const [type] = useFilter("type");
  const [status] = useFilter("status");
  const [accountId] = useFilter("accountId");
  const [search] = useFilter("search");
  return {
    search: search && asSearch(search),
    type: chosen(transactionTypes, type),
    status: chosen(transactionStatuses, status),
    accountId,
    ...usePeriod(),
  };
}
