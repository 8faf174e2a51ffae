import { Fragment } from "react";
import { loadedBank } from "@/api/bank";

export function hasSupport(): boolean {
  const { supportEmail, supportUrl } = loadedBank();
  return Boolean(supportEmail || supportUrl);
}

/** A sentence that sends the reader to the bank, by whatever ways it has given. `to` says what for. */
export function ContactSupport({ to }: { to: string }) {
  const { name, supportEmail, supportUrl } = loadedBank();
  const ways = [
    ...(supportEmail ? [{ href: `mailto:${supportEmail}`, label: supportEmail }] : []),
    ...(supportUrl ? [{ href: supportUrl, label: supportUrl.replace(/^https?:\/\/|\/$/g, "") }] : []),
  ];
  return (
    <>
      To {to}, contact <bdi>{name}</bdi>
      {ways.map(({ href, label }, index) => (
        <Fragment key={href}>
          {index === 0 ? " at " : " or "}
          <a href={href} target="_blank" rel="noreferrer">
            {label}
          </a>
        </Fragment>
      ))}
      .
    </>
  );
}
