import { useQuery } from "@tanstack/react-query";
import { MailX } from "lucide-react";
import { Link } from "wouter";
import { loadedBank } from "@/api/bank";
import { publicApi, unwrap } from "@/api/client";
import { hasCode } from "@/api/error";
import type { Invitation } from "@/api/types";
import { formatDateTime } from "@/lib/time";
import { roleName } from "@/profile/roles";
import { organizationMethods } from "@/security/methods";
import { Empty } from "@/ui/Empty";
import { Facts } from "@/ui/Facts";
import { Select } from "@/ui/Field";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Loaded } from "@/ui/Loaded";
import { sendToSignIn } from "./arrive";
import { EntryLayout } from "./EntryLayout";
import { FullNameField, NewPasswordFields, newPasswordIn } from "./fields";

export function AcceptInvitation({ token }: { token: string }) {
  const invitation = useQuery({
    queryKey: ["invitation", token],
    queryFn: () => unwrap(publicApi.GET("/api/v1/invites/details/{token}", { params: { path: { token } } })),
  });
  return (
    <EntryLayout title="Your invitation" footer={<Link href="/">Sign in instead</Link>}>
      {hasCode(invitation.error, "INVALID_INVITE") ? (
        <Empty
          icon={MailX}
          tone="warn"
          title="This invitation is no longer good"
          detail="It has been used, revoked or has expired. Ask whoever invited you for a new one."
        />
      ) : (
        <Loaded query={invitation}>{(details) => <Acceptance token={token} invitation={details} />}</Loaded>
      )}
    </EntryLayout>
  );
}

function Acceptance({ token, invitation }: { token: string; invitation: Invitation }) {
  const { email, role, organizationName, expiresAt } = invitation;
  const choosesMethod = role === "ORG_ADMIN";

  async function accept(values: FormValues) {
    await publicApi.POST("/api/v1/invites/accept", {
      body: {
        token,
        fullName: values.text("fullName"),
        password: newPasswordIn(values, "password"),
        twoFactorMethod: choosesMethod ? values.choice("twoFactorMethod", organizationMethods) : undefined,
      },
    });
    await sendToSignIn(`Welcome to ${loadedBank().name}`, `Sign in as ${email}.`);
  }

  return (
    <>
      <Facts
        facts={{
          For: email,
          Organization: organizationName,
          Role: roleName(role),
          "Good until": formatDateTime(expiresAt),
        }}
      />
      <Form submit="Accept invitation" onSubmit={accept}>
        <FullNameField />
        <NewPasswordFields name="password" label="Password" />
        {choosesMethod && (
          <Select name="twoFactorMethod" label="Second step at sign-in" options={organizationMethods} />
        )}
      </Form>
    </>
  );
}
