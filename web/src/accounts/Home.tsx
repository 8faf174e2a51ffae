import { useQuery } from "@tanstack/react-query";
import { Landmark } from "lucide-react";
import { Link } from "wouter";
import type { Account } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { Movements, NoMovements } from "@/history/Movements";
import { PendingHolds } from "@/holds/PendingHolds";
import { useFilter } from "@/lib/useFilter";
import { isolate } from "@/lib/words";
import { VerifyEmail } from "@/profile/VerifyEmail";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";
import { AccountDetails } from "./AccountDetails";
import { AccountList } from "./AccountList";
import { BalanceCard } from "./BalanceCard";
import { accountsQuery, movementsQuery } from "./queries";

const recentCount = 6;
/** A longer name would push Send off a phone's first screen. */
const longestGreetedName = 24;

function greeting(name: string | null | undefined): string {
  const hour = new Date().getHours();
  const salute = hour < 12 ? "Good morning" : hour < 18 ? "Good afternoon" : "Good evening";
  return name && name.length <= longestGreetedName ? `${salute}, ${isolate(name)}` : salute;
}

export function Home() {
  const { user } = useViewer();
  return (
    <Page title={greeting(user.firstName || user.fullName)}>
      <VerifyEmail />
      <Loaded query={useQuery(accountsQuery)}>{(accounts) => <Accounts accounts={accounts} />}</Loaded>
    </Page>
  );
}

function Accounts({ accounts }: { accounts: Account[] }) {
  const [chosenId, setChosenId] = useFilter("account");
  function choose(accountId: string) {
    setChosenId(accountId);
    // On a phone, the balance that changes is a screen above the list.
    scrollTo(0, 0);
  }
  const account = accounts.find(({ accountId }) => accountId === chosenId) ?? accounts.find(({ primary }) => primary);
  if (!account) return <Empty icon={Landmark} title="You have no open account" />;
  return (
    <div className="columns">
      <div className="stack">
        <BalanceCard key={account.accountId} account={account} accounts={accounts} />
        <PendingHolds accountId={account.accountId} />
        <Recent accountId={account.accountId} />
      </div>
      <div className="stack">
        <AccountList accounts={accounts} current={account} onChoose={choose} />
        <AccountDetails account={account} />
      </div>
    </div>
  );
}

function Recent({ accountId }: { accountId: string }) {
  return (
    <Card title="Recent" actions={<Link href={`/history?accountId=${accountId}`}>See all</Link>}>
      <Loaded query={useQuery(movementsQuery(accountId))}>
        {(movements) =>
          movements.length > 0 ? <Movements items={movements.slice(0, recentCount)} /> : <NoMovements />
        }
      </Loaded>
    </Card>
  );
}
