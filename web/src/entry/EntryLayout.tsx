import "./entry.css";
import type { ReactNode } from "react";
import { Brand, markUrl } from "@/brand/Brand";
import { Page } from "@/ui/Page";

interface Props {
  title: string;
  intro?: string;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of every screen on the way in. */
export function EntryLayout({ title, intro, footer, children }: Props) {
  return (
    <div className="entry">
      <header>
        <Brand />
        <img className="entry-bell" src={markUrl()} alt="" />
        <div className="entry-motto">
          <p>Know the moment your money moves.</p>
          <small>Every payment, in or out, rings through to each of your screens.</small>
        </div>
      </header>
      <main>
        <Page title={title} intro={intro}>
          {children}
          {footer && <div className="entry-footer">{footer}</div>}
        </Page>
      </main>
    </div>
  );
}
