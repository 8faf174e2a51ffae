import { api } from "@/api/client";
import type { Account } from "@/api/types";
import { StatementButton } from "@/history/StatementButton";
import { formatDate } from "@/lib/time";
import { inFours, isolate } from "@/lib/words";
import { CopyButton } from "@/ui/CopyButton";
import { Facts } from "@/ui/Facts";
import { FormDialog } from "@/ui/FormDialog";
import { Card } from "@/ui/Page";

export function AccountDetails({ account }: { account: Account }) {
  const { accountId, name, iban, ownerName, currency, createdAt, primary } = account;
  return (
    <Card title="Account details">
      <Facts facts={{ Holder: ownerName, IBAN: inFours(iban), Currency: currency, Opened: formatDate(createdAt) }} />
      <div className="cluster">
        <CopyButton small text={iban}>
          Copy IBAN
        </CopyButton>
        <StatementButton accounts={[account]} small />
        {!primary && (
          <FormDialog
            danger
            trigger={{ label: "Close account", small: true }}
            title={`Close ${isolate(name)}?`}
            intro="It must be empty. Its history stays, but it can never be used again."
            submit="Close account"
            action={() => api.DELETE("/api/v1/accounts/{accountId}", { params: { path: { accountId } } })}
            done="Account closed"
          />
        )}
      </div>
    </Card>
  );
}
