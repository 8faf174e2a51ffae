import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useLayoutEffect } from "react";
import { Route, Router, Switch } from "wouter";
import { bankQuery, loadedBank } from "@/api/bank";
import { gate, session } from "@/api/session";
import { viewerQuery } from "@/api/viewer";
import { applyLook } from "@/brand/look";
import { AcceptInvitation } from "@/entry/AcceptInvitation";
import { Activate } from "@/entry/Activate";
import { EntryLayout } from "@/entry/EntryLayout";
import { PasswordGate, SignOutButton, TotpGate } from "@/entry/Gates";
import { Register } from "@/entry/Register";
import { ResetPassword } from "@/entry/ResetPassword";
import { SignIn } from "@/entry/SignIn";
import { basePath, navigateFromRoot } from "@/lib/address";
import { useStore } from "@/lib/store";
import { positionsQuery, type StreamPositions } from "@/live/positions";
import { Loaded } from "@/ui/Loaded";
import { Page, TabTitle } from "@/ui/Page";
import { Toasts } from "@/ui/Toasts";
import { Shell } from "./Shell";

/** Until the bank has said what it is called, the page has no name and no colour. */
function unbranded(state: ReactNode) {
  return (
    <div className="entry-alone">
      <main>
        <Page title="One moment">{state}</Page>
      </main>
    </div>
  );
}

function openingSignedIn(state: ReactNode) {
  return (
    <EntryLayout title="One moment" footer={<SignOutButton />}>
      {state}
    </EntryLayout>
  );
}

const withBankName = (title: string) => `${title} · ${loadedBank().name}`;

const aroundNav: Parameters<typeof Router>[0]["aroundNav"] = (_, path, move) => navigateFromRoot(path, move);

export function App() {
  return (
    <Router base={basePath} aroundNav={aroundNav}>
      <Loaded query={useQuery(bankQuery)} frame={unbranded}>
        {() => <Bank />}
      </Loaded>
      <Toasts />
    </Router>
  );
}

function Bank() {
  const userId = useStore(session)?.userId;
  useLayoutEffect(() => applyLook(loadedBank()), []);
  return (
    <TabTitle value={withBankName}>
      <Switch>
        <Route path="/invite/:token">{({ token }) => <AcceptInvitation token={token} />}</Route>
        <Route path="/register" component={Register} />
        <Route path="/activate" component={Activate} />
        <Route path="/reset-password" component={ResetPassword} />
        <Route>{userId ? <SignedIn key={userId} /> : <SignIn />}</Route>
      </Switch>
    </TabTitle>
  );
}

function SignedIn() {
  const owed = useStore(gate);
  if (owed === "PASSWORD_CHANGE_REQUIRED") return <PasswordGate />;
  return owed === "TOTP_SETUP_REQUIRED" ? <TotpGate /> : <Opening />;
}

function Opening() {
  return (
    <Loaded query={useQuery(positionsQuery)} frame={openingSignedIn}>
      {(start) => <Admitted start={start} />}
    </Loaded>
  );
}

function Admitted({ start }: { start: StreamPositions }) {
  return (
    <Loaded query={useQuery(viewerQuery)} frame={openingSignedIn}>
      {() => <Shell start={start} />}
    </Loaded>
  );
}
