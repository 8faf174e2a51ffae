import "./row.css";
import type { ReactNode } from "react";
import { isolate } from "@/lib/words";

interface Props {
  lead?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  /** Makes the whole row a button. */
  onClick?: () => void;
  current?: boolean;
  /** What stands at the row's end. */
  children?: ReactNode;
}

export function Row({ lead, title, detail, onClick, current, children }: Props) {
  const content = (
    <>
      {lead}
      <span className="row-text">
        <strong>{typeof title === "string" ? isolate(title) : title}</strong>
        {detail && <small>{detail}</small>}
      </span>
      {children && <span className="row-end">{children}</span>}
    </>
  );
  if (!onClick) return <div className="row">{content}</div>;
  return (
    <button type="button" className="row" aria-current={current} onClick={onClick}>
      {content}
    </button>
  );
}

interface ListProps<Item> {
  items: readonly Item[];
  id: (item: Item) => string | number;
  children: (item: Item) => ReactNode;
}

export function Rows<Item>({ items, id, children }: ListProps<Item>) {
  return (
    <ul className="rows">
      {items.map((item) => (
        <li key={id(item)}>{children(item)}</li>
      ))}
    </ul>
  );
}

/** Rows under a small heading, such as a day. */
export function Group({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div role="group" aria-label={label}>
      <p className="group-label">{label}</p>
      {children}
    </div>
  );
}
