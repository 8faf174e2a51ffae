import "./tone.css";
import type { ReactNode } from "react";
import { humanize } from "@/lib/words";
import type { Tone } from "./tone";

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

const statusTones: Record<string, Tone> = {
  active: "good",
  success: "good",
  accepted: "good",
  sent: "good",
  captured: "good",
  frozen: "info",
  pending: "warn",
  queued: "warn",
  locked: "bad",
  failed: "bad",
  dead: "bad",
};

/** The status of a user, an account, a transaction, an invitation or a mail. */
export function StatusBadge({ status }: { status: string }) {
  return <Badge tone={statusTones[status.toLowerCase()]}>{humanize(status)}</Badge>;
}
