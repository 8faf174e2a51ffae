import "./facts.css";
import type { ReactNode } from "react";
import { isolate } from "@/lib/words";

/** Labelled values. Those that are missing are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => Boolean(value))
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{typeof value === "string" ? isolate(value) : value}</dd>
          </div>
        ))}
    </dl>
  );
}
