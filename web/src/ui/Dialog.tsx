import "./dialog.css";
import { X } from "lucide-react";
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { dismissOnBack } from "@/lib/address";
import { Button, type ButtonProps } from "./Button";
import { focusFirstField } from "./Step";

const HoldOpen = createContext<((held: boolean) => void) | undefined>(undefined);

/** Keeps Escape, Back and the close button from closing the dialog around a component. */
export function useHoldOpen(): void {
  const setHeld = use(HoldOpen);
  // Before the secret is painted, so that no key press can come between.
  useLayoutEffect(() => {
    setHeld?.(true);
    return () => setHeld?.(false);
  }, [setHeld]);
}

interface DialogProps {
  title: string;
  /** The page's address is what opened it, so Back goes to wherever the link was. Otherwise Back closes it. */
  addressed?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open for as long as it is rendered. The browser traps the focus, and gives it back afterwards. */
export function Dialog({ title, addressed = false, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [held, setHeld] = useState(false);

  const dismiss = useEffectEvent(() => {
    if (!held) onClose();
    return !held;
  });
  useEffect(() => (addressed ? undefined : dismissOnBack(() => dismiss())), [addressed]);

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    if (element) focusFirstField(element);
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      className="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      onClose={({ currentTarget }) => {
        if (currentTarget.open) return;
        // A browser lets no page refuse a second Escape, so the dialog is opened again instead.
        if (held) currentTarget.showModal();
        else onClose();
      }}
    >
      <div className="dialog-title">
        <h2 id={titleId}>{title}</h2>
        {!held && <Button variant="quiet" icon={X} aria-label="Close" onClick={onClose} />}
      </div>
      <div className="stack">
        <HoldOpen value={setHeld}>{children}</HoldOpen>
      </div>
    </dialog>
  );
}

export type Trigger = Omit<ButtonProps, "children" | "onClick"> & { label?: string };

interface DialogButtonProps {
  trigger: Trigger;
  title: string;
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ trigger: { label, ...button }, title, children }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
