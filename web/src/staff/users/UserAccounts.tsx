import { Landmark } from "lucide-react";
import { api, unwrap } from "@/api/client";
import type { StaffAccount } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { inFours, isolate } from "@/lib/words";
import { exceeds } from "@/money/amount";
import { formatMoney } from "@/money/currency";
import { Money } from "@/money/Money";
import { Cash } from "@/payments/Cash";
import { StatusBadge } from "@/ui/Badge";
import { DialogButton } from "@/ui/Dialog";
import { Empty } from "@/ui/Empty";
import { FormDialog } from "@/ui/FormDialog";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Paged } from "@/ui/Paged";
import { Row, Rows } from "@/ui/Row";
import { ReasonField, reasonIn, seenByUser } from "../reason";

export function UserAccounts({ userId }: { userId: string }) {
  return (
    <Card title="Accounts">
      <Paged
        name={["users", userId, "accounts"]}
        load={(paging) => unwrap(api.GET("/api/v1/admin/accounts", { params: { query: { userId, ...paging } } }))}
        empty={<Empty icon={Landmark} title="No accounts" />}
      >
        {(accounts) => (
          <Rows items={accounts} id={({ accountId }) => accountId}>
            {(account) => (
              <>
                <Row
                  lead={<Glyph icon={Landmark} />}
                  title={
                    <>
                      <bdi>{account.name}</bdi> {account.status !== "ACTIVE" && <StatusBadge status={account.status} />}
                    </>
                  }
                  detail={describeAccount(account)}
                >
                  <Money amount={account.balance} currency={account.currency} />
                </Row>
                {account.status !== "CLOSED" && <AccountActions account={account} />}
              </>
            )}
          </Rows>
        )}
      </Paged>
    </Card>
  );
}

function describeAccount({ iban, balance, availableBalance, currency }: StaffAccount): string {
  const available = exceeds(balance, availableBalance) ? `\n${formatMoney(availableBalance, currency)} available` : "";
  return inFours(iban) + available;
}

const cashKinds = [
  { kind: "deposit", label: "Deposit" },
  { kind: "withdraw", label: "Withdraw" },
] as const;

function AccountActions({ account }: { account: StaffAccount }) {
  const { can } = useViewer();
  const { accountId, name, isBlocked, primary } = account;
  const params = { path: { accountId } };
  const verb = isBlocked ? "Unblock" : "Block";
  return (
    <div className="cluster under-row">
      {can("accounts.cash") &&
        cashKinds.map(({ kind, label }) => (
          <DialogButton
            key={kind}
            trigger={{ label, small: true }}
            title={`${label} for ${isolate(account.ownerName)}`}
          >
            {(close) => (
              <Cash
                kind={kind}
                account={account}
                teller={(header, body) =>
                  api.POST(`/api/v1/admin/accounts/{accountId}/${kind}`, { params: { ...params, header }, body })
                }
                onClose={close}
              />
            )}
          </DialogButton>
        ))}
      {can("accounts.update") && (
        <FormDialog
          danger={!isBlocked}
          trigger={{ label: verb, small: true }}
          title={`${verb} ${isolate(name)}?`}
          intro="A blocked account can receive money but not move any. Their other accounts are not affected."
          submit={verb}
          action={(values) =>
            api.PATCH("/api/v1/admin/accounts/{accountId}/status", {
              params,
              body: { isBlocked: !isBlocked, ...reasonIn(values) },
            })
          }
        >
          <ReasonField hint={seenByUser} />
        </FormDialog>
      )}
      {can("accounts.delete") && !primary && (
        <FormDialog
          danger
          trigger={{ label: "Close", small: true }}
          title={`Close ${isolate(name)}?`}
          intro="It must be empty, and cannot be reopened."
          submit="Close account"
          action={(values) => api.DELETE("/api/v1/admin/accounts/{accountId}", { params, body: reasonIn(values) })}
          done="Account closed"
        >
          <ReasonField />
        </FormDialog>
      )}
    </div>
  );
}
