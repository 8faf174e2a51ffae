import "./balance.css";
import { Minus, Plus, QrCode, Send } from "lucide-react";
import { loadedBank } from "@/api/bank";
import type { Account } from "@/api/types";
import { exceeds, minus } from "@/money/amount";
import { formatMoney } from "@/money/currency";
import { BigMoney } from "@/money/Money";
import { Cash } from "@/payments/Cash";
import { Receive } from "@/payments/Receive";
import { Transfer } from "@/payments/Transfer";
import { StatusBadge } from "@/ui/Badge";
import { DialogButton } from "@/ui/Dialog";
import { BalanceChart } from "./BalanceChart";

export function BalanceCard({ account, accounts }: { account: Account; accounts: Account[] }) {
  const { name, status, balance, availableBalance, currency } = account;
  const disabled = status !== "ACTIVE";
  const held = minus(balance, availableBalance);
  return (
    <section className="balance-card" aria-label="Balance">
      <div>
        <div className="cluster">
          <h2>{name}</h2>
          {disabled && <StatusBadge status={status} />}
        </div>
        <BigMoney amount={balance} currency={currency} />
        {exceeds(held, "0") && (
          <p className="balance-available">
            <strong>{formatMoney(availableBalance, currency)} available</strong> · {formatMoney(held, currency)} on hold
          </p>
        )}
      </div>
      <BalanceChart account={account} />
      <div className="balance-actions">
        <DialogButton trigger={{ label: "Send", icon: Send, variant: "brass", disabled }} title="Send money">
          {(close) => <Transfer from={account} accounts={accounts} onClose={close} />}
        </DialogButton>
        <DialogButton trigger={{ label: "Receive", icon: QrCode, variant: "glass" }} title="Receive money">
          {() => <Receive account={account} accounts={accounts} />}
        </DialogButton>
        {loadedBank().selfServiceCash && (
          <>
            <DialogButton trigger={{ label: "Deposit", icon: Plus, variant: "glass", disabled }} title="Deposit">
              {(close) => <Cash kind="deposit" account={account} onClose={close} />}
            </DialogButton>
            <DialogButton trigger={{ label: "Withdraw", icon: Minus, variant: "glass", disabled }} title="Withdraw">
              {(close) => <Cash kind="withdraw" account={account} onClose={close} />}
            </DialogButton>
          </>
        )}
      </div>
    </section>
  );
}
