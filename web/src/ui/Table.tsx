import "./table.css";
import { ChevronRight } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { Button } from "./Button";

interface Column<Item> {
  heading: string;
  cell: (item: Item) => ReactNode;
  /**
   * Figures line up on the right. So do buttons, under a heading that only a screen reader gets. An identifier, such
   * as an email, is cut short and never broken.
   */
  kind?: "identifier" | "time" | "figure" | "actions";
}

interface Props<Item> {
  label: string;
  items: readonly Item[];
  id: (item: Item) => string;
  columns: Column<Item>[];
  /** Makes a click anywhere on a row open it, and adds a button that does the same for the keyboard. */
  onOpen?: (item: Item) => void;
}

/** A click on a link or a button in the row is its own, and one that ends a selection of text is none. */
function isOnRow({ target }: MouseEvent): boolean {
  return target instanceof Element && !target.closest("a, button, dialog") && !getSelection()?.toString();
}

/** A table that becomes a list of labelled cards where it is too narrow for its columns. */
export function Table<Item>({ label, items, id, columns: given, onOpen }: Props<Item>) {
  const opener = (item: Item) => (
    <Button small variant="quiet" icon={ChevronRight} aria-label="Details" onClick={() => onOpen?.(item)} />
  );
  const columns: Column<Item>[] = onOpen ? [...given, { heading: "Details", kind: "actions", cell: opener }] : given;
  return (
    <div className="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ heading, kind }) => (
              <th key={heading} scope="col" data-kind={kind}>
                <span className={kind === "actions" ? "visually-hidden" : undefined}>{heading}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr key={id(item)} data-opens={onOpen && true} onClick={(event) => isOnRow(event) && onOpen?.(item)}>
              {columns.map(({ heading, kind, cell }) => (
                <td key={heading} data-label={heading} data-kind={kind}>
                  {cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
