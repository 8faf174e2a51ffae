import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type MouseEvent, type ReactNode, useState } from "react";
import { formatCount } from "@/lib/words";
import { Button } from "./Button";
import { Loaded } from "./Loaded";

interface Props<Item> {
  /** The query's key. When it changes, the list goes back to its first page. */
  name: readonly unknown[];
  size?: number;
  /** How often to read it again, when no event tells of a change. */
  pollMs?: number;
  /** The list grows without bound, so the server only looks one past the page, and no total is shown. */
  uncounted?: boolean;
  load: (paging: { page: number; size: number; count?: boolean }) => Promise<{ total: number; items: Item[] }>;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** One of the API's paged lists, with its loading, empty and error states. */
export function Paged<Item>({ name, size = 15, pollMs, uncounted = false, load, empty, children }: Props<Item>) {
  const list = JSON.stringify(name);
  const [place, setPlace] = useState({ list, page: 1 });
  if (place.list !== list) setPlace({ list, page: 1 });
  const { page } = place;
  const turnTo = (next: number) => setPlace({ list, page: next });

  function turnAndScroll(next: number, { currentTarget }: MouseEvent) {
    turnTo(next);
    const frame = currentTarget.closest(".card, .stack");
    if (frame && frame.getBoundingClientRect().top < 0) frame.scrollIntoView();
  }

  const query = useQuery({
    queryKey: [...name, { page, size }],
    queryFn: () => load({ page, size, count: uncounted ? false : undefined }),
    placeholderData: keepPreviousData,
    refetchInterval: pollMs,
  });
  const lastPage = Math.max(1, Math.ceil((query.data?.total ?? Infinity) / size));
  if (page > lastPage) turnTo(lastPage);

  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <>
          {total === 0 ? empty : children(items)}
          {lastPage > 1 && (
            <div className="pager">
              <small className="muted" aria-live="polite">
                {formatCount((page - 1) * size + 1)}–{formatCount(Math.min(page * size, total))}
                {!uncounted && ` of ${formatCount(total)}`}
              </small>
              <Button
                small
                icon={ChevronLeft}
                aria-label="Previous page"
                disabled={page === 1}
                onClick={(event) => turnAndScroll(page - 1, event)}
              />
              <Button
                small
                icon={ChevronRight}
                aria-label="Next page"
                disabled={page === lastPage}
                onClick={(event) => turnAndScroll(page + 1, event)}
              />
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
