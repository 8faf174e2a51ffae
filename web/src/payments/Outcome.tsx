import { Check } from "lucide-react";
import { BigMoney } from "@/money/Money";
import { Button } from "@/ui/Button";
import { Glyph } from "@/ui/Glyph";
import { Notice } from "@/ui/Notice";
import { Step } from "@/ui/Step";
import type { Plan } from "./Flow";

export function Outcome({ plan, replayed, onClose }: { plan: Plan; replayed: boolean; onClose: () => void }) {
  return (
    <Step>
      <div className="headline-amount" role="status">
        <Glyph icon={Check} tone="good" />
        <BigMoney amount={plan.amount} currency={plan.currency} />
        <p className="muted">{plan.summary}</p>
      </div>
      {replayed && <Notice tone="info">Your earlier attempt had gone through, so nothing more was moved.</Notice>}
      {plan.afterwards}
      <div className="form-actions">
        {/* The second half of a double click can land here, and would hide the result unread. */}
        <Button variant="primary" onClick={({ detail: clicks }) => clicks < 2 && onClose()}>
          Done
        </Button>
      </div>
    </Step>
  );
}
