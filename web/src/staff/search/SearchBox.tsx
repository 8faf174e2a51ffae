import "./search.css";
import { Search } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { Dialog } from "@/ui/Dialog";
import { TransactionDialog } from "../payments/TransactionDialog";
import { Finder } from "./Finder";

function isShortcut({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (altKey || document.querySelector("dialog[open]")) return false;
  if (ctrlKey || metaKey) return key === "k";
  return key === "/" && !(target instanceof Element && target.matches("input, select, textarea"));
}

/** The one search for whatever a caller quotes. A payment opens over the page that staff are on. */
export function SearchBox() {
  const [path] = useLocation();
  const [open, setOpen] = useState<{ over: string; transactionId?: string }>();
  const close = () => setOpen(undefined);
  if (open && open.over !== path) close();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!isShortcut(event)) return;
      event.preventDefault();
      setOpen({ over: path });
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [path]);

  return (
    <>
      <button
        type="button"
        className="search-box"
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={() => setOpen({ over: path })}
      >
        <Search aria-hidden />
        <span>Search</span>
        <kbd aria-hidden>/</kbd>
      </button>
      {open?.transactionId ? (
        <TransactionDialog transactionId={open.transactionId} onClose={close} />
      ) : (
        open && (
          <Dialog title="Search" onClose={close}>
            <Finder onTransaction={(transactionId) => setOpen({ ...open, transactionId })} onLeave={close} />
          </Dialog>
        )
      )}
    </>
  );
}
