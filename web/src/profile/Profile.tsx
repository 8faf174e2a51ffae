import { refreshAll } from "@/api/cache";
import { api } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { ContactSupport, hasSupport } from "@/brand/Support";
import { formatDate } from "@/lib/time";
import { StatusBadge } from "@/ui/Badge";
import { Facts } from "@/ui/Facts";
import { Form } from "@/ui/Form";
import type { FormValues } from "@/ui/FormValues";
import { Card, Page } from "@/ui/Page";
import { toastDone } from "@/ui/Toasts";
import { ChangeEmail } from "./ChangeEmail";
import { PersonFields, personIn } from "./person";
import { PersonRow } from "./PersonRow";
import { RoleBadges } from "./RoleBadges";
import { VerifyEmail } from "./VerifyEmail";

export function Profile() {
  const { user } = useViewer();

  async function save(values: FormValues) {
    await api.PUT("/api/v1/users/me", { body: personIn(values, user) });
    toastDone("Profile saved");
    refreshAll();
  }

  return (
    <Page title="Profile">
      <div className="columns">
        <Card
          title="Your details"
          intro="People who pay you see your full name, and can find you by your username. The rest is between you and the bank."
        >
          <Form submit="Save changes" onSubmit={save}>
            <PersonFields user={user} />
          </Form>
        </Card>
        <div className="stack">
          <Card>
            <PersonRow person={user} />
            <Facts
              facts={{
                Status: <StatusBadge status={user.status} />,
                Roles: <RoleBadges roles={user.roles} />,
                "Customer since": formatDate(user.createdAt),
              }}
            />
            <div className="cluster">
              <ChangeEmail />
            </div>
          </Card>
          <VerifyEmail />
          {hasSupport() && <Card title="Help" intro={<ContactSupport to="get help" />} />}
        </div>
      </div>
    </Page>
  );
}
