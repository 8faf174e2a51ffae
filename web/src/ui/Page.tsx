import "./page.css";
import { createContext, type ReactNode, use, useId } from "react";
import { isolate } from "@/lib/words";

/** Turns a page's title into the tab's. */
export const TabTitle = createContext((title: string) => title);

interface Props {
  title: string;
  intro?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, intro, actions, children }: Props) {
  return (
    <div className="stack">
      <title>{use(TabTitle)(isolate(title))}</title>
      <Heading heading={<h1>{isolate(title)}</h1>} intro={intro} actions={actions} />
      {children}
    </div>
  );
}

export function Card({ title, intro, actions, children }: Partial<Props>) {
  const titleId = useId();
  return (
    <section className="card" aria-labelledby={title && titleId}>
      {title && <Heading heading={<h2 id={titleId}>{title}</h2>} intro={intro} actions={actions} />}
      {children}
    </section>
  );
}

function Heading({ heading, intro, actions }: Pick<Props, "intro" | "actions"> & { heading: ReactNode }) {
  return (
    <div className="heading">
      <div>
        {heading}
        {intro && <p className="muted">{intro}</p>}
      </div>
      {actions && <div className="cluster">{actions}</div>}
    </div>
  );
}
