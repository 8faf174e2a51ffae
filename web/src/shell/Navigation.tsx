import "./navigation.css";
import { LogOut, Menu as MenuIcon } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { signOut } from "@/api/session";
import { useViewer } from "@/api/viewer";
import { useUnreadCount } from "@/inbox/unread";
import { navigate } from "@/lib/address";
import { PersonRow } from "@/profile/PersonRow";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { type Screen, screensOf } from "./screens";

const tabCount = 4;
const largestBadge = 99;

interface Navigable {
  onNavigate?: () => void;
}

function isAt(path: string, current: string): boolean {
  return current === path || current.startsWith(`${path}/`);
}

function Links({ screens, onNavigate }: Navigable & { screens: Screen[] }) {
  const [current] = useLocation();
  return screens.map(
    ({ path, entry }) =>
      entry && (
        <Link key={path} href={path} aria-current={isAt(path, current) ? "page" : undefined} onClick={onNavigate}>
          <entry.icon aria-hidden />
          {entry.label}
          {path === "/inbox" && <UnreadBadge />}
        </Link>
      ),
  );
}

function UnreadBadge() {
  const count = useUnreadCount();
  if (count === 0) return null;
  return (
    <span className="unread-badge">
      {count > largestBadge ? `${largestBadge}+` : count}
      <span className="visually-hidden"> unread</span>
    </span>
  );
}

/** The next person to sign in here starts at their own first screen. */
function leave() {
  void signOut();
  navigate("/");
}

/** The whole menu: a sidebar on a wide screen, and a sheet behind "More" on a narrow one. */
export function Menu({ onNavigate }: Navigable) {
  const viewer = useViewer();
  const { staff, personal } = screensOf(viewer);
  return (
    <div className="menu">
      {staff.length > 0 && (
        <nav aria-label="Staff">
          <Links screens={staff} onNavigate={onNavigate} />
        </nav>
      )}
      <nav aria-label="Banking">
        {staff.length > 0 && <p aria-hidden>Personal</p>}
        <Links screens={personal} onNavigate={onNavigate} />
      </nav>
      <PersonRow person={viewer.user}>
        <Button small variant="quiet" icon={LogOut} aria-label="Sign out" title="Sign out" onClick={leave} />
      </PersonRow>
    </div>
  );
}

export function TabBar() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const [current] = useLocation();
  const { staff, personal } = screensOf(useViewer());
  const tabs = [...staff, ...personal].filter(({ entry }) => entry).slice(0, tabCount);
  return (
    <>
      <nav className="tab-bar" aria-label="Main">
        <Links screens={tabs} />
        <button
          type="button"
          aria-haspopup="dialog"
          data-current={!tabs.some(({ path }) => isAt(path, current))}
          onClick={() => setOpen(true)}
        >
          <MenuIcon aria-hidden />
          More
        </button>
      </nav>
      {open && (
        <Dialog title="Menu" onClose={close}>
          <Menu onNavigate={close} />
        </Dialog>
      )}
    </>
  );
}
