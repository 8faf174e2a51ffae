import { useEffect, useState } from "react";

export const typingPauseMs = 300;

/** What was typed, as of the last pause. */
export function useSettled(typed: string): string {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(setSettled, typingPauseMs, typed);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled;
}
