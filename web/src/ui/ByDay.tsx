import type { ComponentProps } from "react";
import { formatDay } from "@/lib/time";
import { Group, Rows } from "./Row";

/** Rows under a heading for each day. The items must already be in order. */
export function ByDay<Item>({
  items,
  time,
  ...rows
}: ComponentProps<typeof Rows<Item>> & { time: (item: Item) => string }) {
  const dayOf = (item: Item) => formatDay(time(item));
  return [...new Set(items.map(dayOf))].map((day) => (
    <Group key={day} label={day}>
      <Rows {...rows} items={items.filter((item) => dayOf(item) === day)} />
    </Group>
  ));
}
