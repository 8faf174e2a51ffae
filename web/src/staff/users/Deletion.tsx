import { api } from "@/api/client";
import type { User } from "@/api/types";
import { navigate } from "@/lib/address";
import { isolate, nameOf } from "@/lib/words";
import { ActionButton } from "@/ui/ActionButton";
import { Checkbox } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";
import { Card } from "@/ui/Page";
import { ReasonField, reasonIn } from "../reason";

export function Deletion({ user }: { user: User }) {
  const path = { userId: user.userId };
  const remove = (values: FormValues, permanent: boolean) =>
    api.DELETE("/api/v1/admin/users/{userId}", { params: { path, query: { permanent } }, body: reasonIn(values) });

  async function erase(values: FormValues) {
    await remove(values, true);
    navigate("/staff/users", { replace: true });
  }

  if (!user.deleted) {
    return (
      <Card
        title="Delete this user"
        intro="They can be restored later, or erased for good."
        actions={
          <FormDialog
            danger
            trigger={{ label: "Delete", small: true }}
            title={`Delete ${isolate(nameOf(user))}?`}
            intro="They can no longer sign in or receive money."
            submit="Delete"
            action={(values) => remove(values, false)}
            done="User deleted"
          >
            <ReasonField />
          </FormDialog>
        }
      />
    );
  }
  return (
    <Card
      title="This user is deleted"
      intro="They cannot sign in or receive money."
      actions={
        <>
          <ActionButton
            small
            action={() => api.PATCH("/api/v1/admin/users/{userId}/restore", { params: { path } })}
            done="User restored"
          >
            Restore
          </ActionButton>
          <FormDialog
            danger
            trigger={{ label: "Erase", small: true }}
            title={`Erase ${isolate(nameOf(user))} for good?`}
            intro="Their personal data and files are destroyed, and the ledger stays whole. Every balance must be zero."
            submit="Erase for good"
            action={erase}
            done="User erased"
          >
            <ReasonField />
            <Checkbox required label="I understand that this cannot be undone" />
          </FormDialog>
        </>
      }
    />
  );
}
