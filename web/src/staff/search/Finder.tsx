import { queryOptions, useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { cache } from "@/api/cache";
import { api, unwrap } from "@/api/client";
import { useViewer, type Viewer } from "@/api/viewer";
import { asSearch } from "@/history/kinds";
import { navigate } from "@/lib/address";
import { useSettled } from "@/lib/useSettled";
import { formatCount } from "@/lib/words";
import { PersonRow } from "@/profile/PersonRow";
import { StatusBadge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Empty } from "@/ui/Empty";
import { Field } from "@/ui/Field";
import { Loaded } from "@/ui/Loaded";
import { Group, Rows } from "@/ui/Row";
import { TransactionRow } from "../payments/TransactionRow";

const shownCount = 5;
const nothing = { items: [], total: 0 };

function matchesQuery(search: string, can: Viewer["can"]) {
  const params = { query: { search, size: shownCount } };
  return queryOptions({
    queryKey: ["search", search],
    async queryFn() {
      const [users, transactions] = await Promise.all([
        can("users.read") ? unwrap(api.GET("/api/v1/admin/users/search", { params })) : nothing,
        can("transactions.read") ? unwrap(api.GET("/api/v1/admin/transactions", { params })) : nothing,
      ]);
      return { users, transactions };
    },
  });
}

/** The arrow keys walk from the field through the results. */
function walk(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, button")];
  stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
}

interface Props {
  onTransaction: (transactionId: string) => void;
  onLeave: () => void;
}

export function Finder({ onTransaction, onLeave }: Props) {
  const { can } = useViewer();
  const [typed, setTyped] = useState("");
  const search = useSettled(asSearch(typed));
  const matches = useQuery({ ...matchesQuery(search, can), enabled: search !== "" });

  function go(path: string) {
    navigate(`/staff/${path}`);
    onLeave();
  }

  /** Enter may come before the pause in typing, so it asks for itself. The list shows any failure. */
  async function openFirst() {
    if (!asSearch(typed)) return;
    const found = await cache.query(matchesQuery(asSearch(typed), can)).catch(() => undefined);
    const [user, transaction] = [found?.users.items[0], found?.transactions.items[0]];
    if (user) go(`users/${user.userId}`);
    else if (transaction) onTransaction(transaction.transactionId);
  }

  const seeAll = (screen: string, total: number) =>
    total > shownCount && (
      <Button small variant="quiet" onClick={() => go(`${screen}?search=${encodeURIComponent(search)}`)}>
        See all {formatCount(total)}
      </Button>
    );

  return (
    <div className="stack finder" role="search" onKeyDown={walk}>
      <Field
        type="search"
        name="search"
        label="Name, email, IBAN, reference or payment number"
        hint="Enter opens the first match."
        required={false}
        autoComplete="off"
        spellCheck={false}
        maxLength={128}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key, nativeEvent }) => key === "Enter" && !nativeEvent.isComposing && void openFirst()}
      />
      {search && (
        <Loaded query={matches}>
          {({ users, transactions }) => (
            <>
              <p className="visually-hidden" role="status">
                {formatCount(users.total + transactions.total)} found
              </p>
              {users.total + transactions.total === 0 && <Empty icon={SearchX} title="Nothing matches" />}
              {users.total > 0 && (
                <Group label="People">
                  <Rows items={users.items} id={({ userId }) => userId}>
                    {(user) => (
                      <PersonRow person={user} onClick={() => go(`users/${user.userId}`)}>
                        {user.status !== "ACTIVE" && <StatusBadge status={user.status} />}
                      </PersonRow>
                    )}
                  </Rows>
                  {seeAll("users", users.total)}
                </Group>
              )}
              {transactions.total > 0 && (
                <Group label="Payments">
                  <Rows items={transactions.items} id={({ transactionId }) => transactionId}>
                    {(item) => <TransactionRow transaction={item} onOpen={() => onTransaction(item.transactionId)} />}
                  </Rows>
                  {seeAll("transactions", transactions.total)}
                </Group>
              )}
            </>
          )}
        </Loaded>
      )}
    </div>
  );
}
