import { type ReactNode, useState } from "react";
import { refreshAll } from "@/api/cache";
import { api } from "@/api/client";
import type { Hold } from "@/api/types";
import { formatDateTime } from "@/lib/time";
import { isolate } from "@/lib/words";
import { exceeds } from "@/money/amount";
import { AmountField, amountIn, requireAtMost } from "@/money/AmountField";
import { formatMoney } from "@/money/currency";
import { BigMoney } from "@/money/Money";
import { Flow, type Plan } from "@/payments/Flow";
import { StatusBadge } from "@/ui/Badge";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Facts } from "@/ui/Facts";
import { Checkbox } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Step } from "@/ui/Step";
import { toastDone } from "@/ui/Toasts";
import { heldAmount } from "./kinds";

interface Props {
  hold: Hold;
  /** The facts that depend on who is looking. */
  parties: Record<string, ReactNode>;
  /** Only its receiver and staff may end a hold. */
  mayEnd: boolean;
  onClose: () => void;
}

const titles = { details: "Hold", capture: "Capture this hold", void: "Void this hold?" };

export function HoldDialog({ hold, parties, mayEnd, onClose }: Props) {
  const [step, setStep] = useState<keyof typeof titles>("details");
  const { status, amount, capturedAmount, currency, description, reference, createdAt, expiresAt } = hold;
  const pending = status === "PENDING";
  const ending = { hold, onBack: () => setStep("details"), onClose };
  return (
    <Dialog title={titles[step]} onClose={onClose}>
      {step === "capture" && <Capture {...ending} />}
      {step === "void" && <Void {...ending} />}
      {step === "details" && (
        <Step>
          <div className="headline-amount">
            <BigMoney amount={heldAmount(hold)} currency={currency} />
            <StatusBadge status={status} />
          </div>
          <Facts
            facts={{
              ...parties,
              Description: description,
              Reference: reference,
              Captured:
                exceeds(capturedAmount, "0") &&
                `${formatMoney(capturedAmount, currency)} of ${formatMoney(amount, currency)}`,
              Placed: formatDateTime(createdAt),
              Expires: pending && formatDateTime(expiresAt),
            }}
          />
          {pending && !mayEnd && (
            <small className="muted">This is set aside, not yet paid. What is not collected in time is released.</small>
          )}
          {pending && mayEnd && (
            <div className="form-actions">
              <Button variant="caution" onClick={() => setStep("void")}>
                Void
              </Button>
              <Button variant="primary" onClick={() => setStep("capture")}>
                Capture
              </Button>
            </div>
          )}
        </Step>
      )}
    </Dialog>
  );
}

interface Ending extends Pick<Props, "hold" | "onClose"> {
  onBack: () => void;
}

function Capture({ hold, onBack, onClose }: Ending) {
  const { holdId, currency, payerName } = hold;
  const left = heldAmount(hold);

  function plan(values: FormValues): Plan {
    const amount = amountIn(values, currency);
    const body = { amount, final: !values.checked("keep") };
    return {
      amount,
      currency,
      party: { relation: "from", name: payerName },
      facts: {
        Description: hold.description,
        "The rest": exceeds(left, amount) && (body.final ? "Is released" : "Stays on hold"),
      },
      submit: `Capture ${formatMoney(amount, currency)}`,
      summary: `Captured from ${isolate(payerName)}`,
      check: () => requireAtMost(amount, left, currency, "on hold"),
      movement: { holdId, body },
      send: (header) => api.POST("/api/v1/holds/{holdId}/capture", { params: { header, path: { holdId } }, body }),
    };
  }

  return (
    <Flow onClose={onClose}>
      {(review) => (
        <Step>
          <Form
            submit="Review"
            onSubmit={(values) => review(plan(values))}
            aside={<Button onClick={onBack}>Back</Button>}
          >
            <AmountField currency={currency} initial={left} hint={`Up to ${formatMoney(left, currency)}`} />
            <Checkbox name="keep" label="Keep the rest on hold" />
          </Form>
        </Step>
      )}
    </Flow>
  );
}

function Void({ hold, onBack, onClose }: Ending) {
  async function release() {
    await api.POST("/api/v1/holds/{holdId}/void", { params: { path: { holdId: hold.holdId } } });
    onClose();
    toastDone("Hold voided");
    refreshAll();
  }
  return (
    <Step>
      <Form danger submit="Void hold" onSubmit={release} aside={<Button onClick={onBack}>Back</Button>}>
        <p className="muted">
          {isolate(hold.payerName)} can spend the {formatMoney(heldAmount(hold), hold.currency)} again, and it can no
          longer be captured.
        </p>
      </Form>
    </Step>
  );
}
