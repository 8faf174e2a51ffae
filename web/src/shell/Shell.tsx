import "./shell.css";
import { Compass, Snowflake } from "lucide-react";
import { lazy, Suspense, use, useEffect, useRef } from "react";
import { Link, Redirect, Route, Switch, useLocation } from "wouter";
import { useViewer } from "@/api/viewer";
import { Brand } from "@/brand/Brand";
import { ContactSupport } from "@/brand/Support";
import { useUnreadCount } from "@/inbox/unread";
import { ConnectionIndicator } from "@/live/ConnectionIndicator";
import type { StreamPositions } from "@/live/positions";
import { useLiveEvents } from "@/live/useLiveEvents";
import { Empty } from "@/ui/Empty";
import { Loading } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Card, Page, TabTitle } from "@/ui/Page";
import { CrashGuard } from "./CrashGuard";
import { Menu, TabBar } from "./Navigation";
import { screensOf } from "./screens";

const SearchBox = lazy(async () => ({ default: (await import("@/staff/screens")).SearchBox }));

export function Shell({ start }: { start: StreamPositions }) {
  useLiveEvents(start);
  const viewer = useViewer();
  const { staff, personal } = screensOf(viewer);
  const [path] = useLocation();
  const main = useFocusOnArrival(path);
  const searches = viewer.can("users.read") || viewer.can("transactions.read");

  return (
    <div className="shell">
      <header className="masthead">
        <button type="button" className="skip-link" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <div className="masthead-title">
          <Brand />
          <ConnectionIndicator />
        </div>
        {searches && (
          <CrashGuard>
            <Suspense>
              <SearchBox />
            </Suspense>
          </CrashGuard>
        )}
        <Menu />
      </header>
      <main className="stack" tabIndex={-1} ref={main}>
        {viewer.user.status === "FROZEN" && (
          <Notice tone="info" icon={Snowflake} title="Your account is frozen">
            You can receive money, but not send, deposit or withdraw it. <ContactSupport to="have it unfrozen" />
          </Notice>
        )}
        <TabTitle value={useTitleWithUnread()}>
          <CrashGuard key={path}>
            <Suspense
              fallback={
                <Page title="One moment">
                  <Loading />
                </Page>
              }
            >
              <Switch>
                {[...personal, ...staff].map((screen) => (
                  <Route key={screen.path} path={screen.path}>
                    <screen.component />
                  </Route>
                ))}
                <Route path="/">{staff[0] && <Redirect to={staff[0].path} replace />}</Route>
                <Route component={NotFound} />
              </Switch>
            </Suspense>
          </CrashGuard>
        </TabTitle>
      </main>
      <TabBar />
    </div>
  );
}

function useTitleWithUnread() {
  const plain = use(TabTitle);
  const unread = useUnreadCount();
  return unread === 0 ? plain : (title: string) => `(${unread}) ${plain(title)}`;
}

/** Starts a new screen at its top, for the eye and for the keyboard, as a page load would. */
function useFocusOnArrival(path: string) {
  const main = useRef<HTMLElement>(null);
  const previous = useRef(path);
  useEffect(() => {
    if (previous.current === path) return;
    previous.current = path;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);
  return main;
}

function NotFound() {
  return (
    <Page title="Page not found">
      <Card>
        <Empty
          icon={Compass}
          title="There is nothing here for you"
          detail="The address is wrong, or your roles do not include this page."
        >
          <Link href="/">Go to the start</Link>
        </Empty>
      </Card>
    </Page>
  );
}
