import "./filters.css";
import { SearchX, SlidersHorizontal } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useSearch } from "wouter";
import type { Options } from "@/lib/options";
import { timeZone } from "@/lib/time";
import { useFilter } from "@/lib/useFilter";
import { typingPauseMs } from "@/lib/useSettled";
import { Button } from "./Button";
import { Empty } from "./Empty";
import { Field, Select } from "./Field";

/** On a phone, all but the `main` filter fold away, so that the list starts on the first screen. */
export function Filters({ main, children }: { main?: ReactNode; children?: ReactNode }) {
  const [unfolded, setUnfolded] = useState(
    [...new URLSearchParams(useSearch()).keys()].some((name) => name !== "search"),
  );
  return (
    <div className="filters" role="search">
      <div className="filters-main">
        {main}
        {children && (
          <Button icon={SlidersHorizontal} aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            Filters
          </Button>
        )}
      </div>
      {children && (
        <div className="filters-more" data-unfolded={unfolded}>
          {children}
        </div>
      )}
    </div>
  );
}

interface FilterProps {
  name: string;
  label: string;
}

export function ChoiceFilter({ options, unset = "All", ...props }: FilterProps & { options: Options; unset?: string }) {
  const [value = "", set] = useFilter(props.name);
  return (
    <Select
      {...props}
      required={false}
      options={{ "": unset, ...options }}
      value={value}
      onChange={({ target }) => set(target.value)}
    />
  );
}

/** Applies what is typed after a pause. */
export function TypedFilter(props: FilterProps & { type: "search" | "date"; placeholder?: string }) {
  const [applied = "", set] = useFilter(props.name);
  const [draft, setDraft] = useState({ text: applied, over: applied });
  if (draft.over !== applied) setDraft({ text: applied, over: applied });
  const apply = useEffectEvent(set);

  useEffect(() => {
    const timer = draft.text === draft.over ? undefined : setTimeout(() => apply(draft.text), typingPauseMs);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <Field
      {...props}
      required={false}
      value={draft.text}
      onChange={({ target }) => setDraft({ text: target.value, over: applied })}
    />
  );
}

export function PeriodFilter() {
  return (
    <>
      <TypedFilter type="date" name="from" label="From" />
      <TypedFilter type="date" name="to" label="To" />
    </>
  );
}

export function usePeriod() {
  const [from] = useFilter("from");
  const [to] = useFilter("to");
  return { from, to, tz: timeZone };
}

export function NoMatches() {
  return <Empty icon={SearchX} title="Nothing matches" detail="Try fewer filters, or wider ones." />;
}
