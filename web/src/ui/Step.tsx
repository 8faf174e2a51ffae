import type { ReactNode } from "react";

/** Focuses the first field, unless that would raise a phone's keyboard over something that is to be browsed. */
export function focusFirstField(within: HTMLElement): void {
  const browsed = matchMedia("(pointer: coarse)").matches && within.matches("[data-browsed], :has([data-browsed])");
  const field = browsed ? null : within.querySelector<HTMLElement>("input:not([readonly]), select, textarea");
  (field ?? within).focus();
}

function takeFocus(step: HTMLElement | null) {
  if (step) focusFirstField(step);
}

/** A step that replaces another. It takes the focus, which would otherwise be lost with the button just pressed. */
export function Step({ browsed, children }: { browsed?: true; children: ReactNode }) {
  return (
    <div className="stack" tabIndex={-1} data-browsed={browsed} ref={takeFocus}>
      {children}
    </div>
  );
}
