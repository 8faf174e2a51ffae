import { Mail, Smartphone } from "lucide-react";
import { refreshAll } from "@/api/cache";
import { api } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { PasswordField } from "@/entry/fields";
import { Badge } from "@/ui/Badge";
import { DialogButton } from "@/ui/Dialog";
import { FormDialog } from "@/ui/FormDialog";
import { Glyph } from "@/ui/Glyph";
import { Card } from "@/ui/Page";
import { Row } from "@/ui/Row";
import { twoFactorMethods } from "./methods";
import { TotpEnrolment } from "./TotpEnrolment";

export function TwoFactor() {
  const { twoFactorMethod: method, organizationId, roles } = useViewer().user;
  const imposed = Boolean(organizationId) && roles.includes("USER") && !roles.includes("ORG_ADMIN");
  const inUse = <Badge tone="good">In use</Badge>;

  return (
    <Card
      title="Two-step sign-in"
      intro={
        imposed
          ? "Your organization asks for a second step. You may choose a stronger one."
          : "Ask for a code as well as your password."
      }
      actions={
        method === "none" ? (
          <Badge tone="warn">Off</Badge>
        ) : (
          !imposed && <ChangeMethod method="none" label="Turn off" title="Turn off two-step sign-in?" />
        )
      }
    >
      <div>
        <Row lead={<Glyph icon={Smartphone} />} title={twoFactorMethods.totp} detail="Safest, and works offline">
          {method === "totp" && inUse}
          <Enrol label={method === "totp" ? "Replace" : "Set up"} />
        </Row>
        <Row lead={<Glyph icon={Mail} />} title={twoFactorMethods.otp} detail="Sent at each sign-in">
          {method === "otp" ? inUse : <ChangeMethod method="otp" label="Use email" title="Use emailed codes?" />}
        </Row>
      </div>
    </Card>
  );
}

function Enrol({ label }: { label: string }) {
  return (
    <DialogButton trigger={{ label, small: true }} title="Set up an authenticator app">
      {(close) => (
        <TotpEnrolment
          onDone={() => {
            close();
            refreshAll();
          }}
        />
      )}
    </DialogButton>
  );
}

function ChangeMethod({ method, label, title }: { method: "none" | "otp"; label: string; title: string }) {
  return (
    <FormDialog
      danger={method === "none"}
      trigger={{ label, small: true }}
      title={title}
      submit={label}
      action={(values) => api.POST("/api/v1/auth/mfa/change", { body: { method, password: values.text("password") } })}
    >
      <PasswordField label="Your password" />
    </FormDialog>
  );
}
