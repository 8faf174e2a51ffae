import { Check, Copy, X } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, type ButtonProps } from "./Button";

const shownMs = 2500;

const results = {
  copied: { icon: Check, words: "Copied" },
  refused: { icon: X, words: "Not allowed to copy" },
};

/** Says how it went on the button itself, since a toast would be hidden behind a dialog. */
export function CopyButton({ text, children, ...button }: ButtonProps & { text: string }) {
  const [result, setResult] = useState<(typeof results)["copied"]>();

  useEffect(() => {
    const timer = result && setTimeout(setResult, shownMs, undefined);
    return () => clearTimeout(timer);
  }, [result]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setResult(results.copied);
    } catch {
      setResult(results.refused);
    }
  }

  return (
    <Button icon={result?.icon ?? Copy} aria-live="polite" {...button} onClick={() => void copy()}>
      {children && (result?.words ?? children)}
    </Button>
  );
}
