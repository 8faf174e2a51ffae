import { Snowflake } from "lucide-react";
import { api } from "@/api/client";
import { selfFrozenNotice } from "@/api/notices";
import { endSession } from "@/api/session";
import { useViewer } from "@/api/viewer";
import { ContactSupport } from "@/brand/Support";
import { PasswordField } from "@/entry/fields";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Card, Page } from "@/ui/Page";
import { Activity } from "./Activity";
import { Logins } from "./Logins";
import { Passkeys } from "./Passkeys";
import { changePassword, ChangePasswordFields } from "./password";
import { TwoFactor } from "./TwoFactor";

export function Security() {
  return (
    <Page title="Security">
      <div className="columns">
        <div className="stack">
          <Passkeys />
          <TwoFactor />
          <Password />
          <Logins />
          <SelfFreeze />
        </div>
        <Activity />
      </div>
    </Page>
  );
}

function Password() {
  return (
    <Card
      title="Password"
      intro="Changing it signs out your other devices."
      actions={
        <FormDialog
          trigger={{ label: "Change password", small: true }}
          title="Change your password"
          submit="Change password"
          action={changePassword}
          done="Password changed"
        >
          <ChangePasswordFields />
        </FormDialog>
      }
    />
  );
}

async function freeze(values: FormValues) {
  await api.POST("/api/v1/users/self-freeze", { body: { password: values.text("password") } });
  endSession(selfFrozenNotice);
}

function SelfFreeze() {
  const frozen = useViewer().user.status === "FROZEN";
  return (
    <Card
      title="Freeze your account"
      intro={
        frozen ? (
          <>
            It is frozen. <ContactSupport to="have it unfrozen" />
          </>
        ) : (
          "If someone else may have got in, stop all money from leaving."
        )
      }
      actions={
        <FormDialog
          danger
          trigger={{ label: "Freeze", icon: Snowflake, small: true, disabled: frozen }}
          title="Freeze your account?"
          intro="No money can leave it, and every device is signed out. You cannot undo this yourself: only the bank can."
          submit="Freeze and sign out"
          action={freeze}
        >
          <PasswordField label="Your password" />
        </FormDialog>
      }
    />
  );
}
