import { Activity, type ReactNode, useState } from "react";
import { refreshAll } from "@/api/cache";
import { ApiError, type Confirmation } from "@/api/error";
import { BigMoney, type Sum } from "@/money/Money";
import { isUnsettled, type KeyHeader, moveOnce } from "@/money/once";
import { Button } from "@/ui/Button";
import { Facts } from "@/ui/Facts";
import { Form } from "@/ui/Form";
import { Avatar } from "@/ui/Glyph";
import { Step } from "@/ui/Step";
import { Confirm } from "./Confirm";
import { Outcome } from "./Outcome";

/** A movement of money that has been filled in, and not yet made. */
export interface Plan extends Sum {
  /** The other party, and the words that lead to their name: "to", "back to". */
  party: { relation: string; name: string };
  facts: Record<string, ReactNode>;
  warning?: ReactNode;
  note?: string;
  submit: string;
  /** What the result says, and anything that it offers. */
  summary: string;
  afterwards?: ReactNode;
  /** Throws what the bank would answer, where the page can tell. */
  check: () => void;
  /** Everything that tells this movement from another. */
  movement: unknown;
  send: (header: KeyHeader) => Promise<{ response: Response }>;
}

interface Props {
  /** The form, which hands over its plan when it is submitted. */
  children: (review: (plan: Plan) => void) => ReactNode;
  onClose: () => void;
}

/** The way that all money moves: a form, a review, any confirmation, and the result. Going back keeps what was typed. */
export function Flow({ children, onClose }: Props) {
  const [plan, setPlan] = useState<Plan>();
  const [confirmation, setConfirmation] = useState<Confirmation>();
  const [result, setResult] = useState<{ replayed: boolean }>();

  function review(next: Plan) {
    // An attempt whose answer was lost may be what emptied the account, and only sending it again can tell.
    if (!isUnsettled(next.movement)) next.check();
    setPlan(next);
  }

  async function send({ movement, send }: Plan, proof?: Record<string, string>) {
    try {
      setResult(await moveOnce(movement, (header) => send({ ...header, ...proof })));
    } catch (error) {
      if (!(error instanceof ApiError && error.confirmation)) throw error;
      setConfirmation(error.confirmation);
    } finally {
      // Even a refusal is news: it may come from a balance or a limit that the page has wrong.
      refreshAll();
    }
  }

  if (plan && result) return <Outcome plan={plan} replayed={result.replayed} onClose={onClose} />;
  return (
    <>
      <Activity mode={plan ? "hidden" : "visible"}>{children(review)}</Activity>
      {plan && !confirmation && <Review plan={plan} onSend={() => send(plan)} onBack={() => setPlan(undefined)} />}
      {plan && confirmation && (
        <Confirm
          plan={plan}
          confirmation={confirmation}
          onCode={(code) => send(plan, { "Confirmation-Id": confirmation.confirmationId, "Confirmation-Code": code })}
          onBack={() => setConfirmation(undefined)}
        />
      )}
    </>
  );
}

function Review({ plan, onSend, onBack }: { plan: Plan; onSend: () => Promise<void>; onBack: () => void }) {
  const { amount, currency, party, facts, warning, note, submit } = plan;
  return (
    <Step>
      <Form submit={submit} onSubmit={onSend} aside={<Button onClick={onBack}>Back</Button>}>
        <div className="headline-amount">
          <Avatar name={party.name} />
          <BigMoney amount={amount} currency={currency} />
          <p>
            {party.relation}{" "}
            <strong>
              <bdi>{party.name}</bdi>
            </strong>
          </p>
        </div>
        {warning}
        <Facts facts={facts} />
        {note && <small className="muted">{note}</small>}
      </Form>
    </Step>
  );
}
