import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { useViewer } from "@/api/viewer";
import { nameOf } from "@/lib/words";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";
import { HoldList } from "../payments/Holds";
import { Credentials } from "./Credentials";
import { Deletion } from "./Deletion";
import { Details } from "./Details";
import { Files } from "./Files";
import { Payments } from "./Payments";
import { fetchUser } from "./queries";
import { StatusActions } from "./StatusActions";
import { StatusNotices } from "./StatusNotice";
import { UserAccounts } from "./UserAccounts";
import { UserLimits } from "./UserLimits";

export function UserDetail() {
  const { userId } = useParams<{ userId: string }>();
  const { can } = useViewer();
  const query = useQuery({ queryKey: ["users", userId], queryFn: () => fetchUser(userId) });
  return (
    <Loaded query={query} frame={(state) => <Page title="User">{state}</Page>}>
      {(user) => (
        <Page
          title={nameOf(user)}
          intro={user.email}
          actions={can("users.status") && !user.deleted && <StatusActions user={user} />}
        >
          <StatusNotices user={user} />
          <div className="columns">
            <div className="stack">
              {can("accounts.read") && <UserAccounts userId={userId} />}
              {can("transactions.read") && (
                <>
                  <Payments userId={userId} />
                  <Card title="Holds">
                    <HoldList userId={userId} status="PENDING" size={5} />
                  </Card>
                </>
              )}
            </div>
            <div className="stack">
              <Details user={user} />
              {can("limits.read") && <UserLimits userId={userId} />}
              {can("users.update") && <Credentials user={user} />}
              <Files user={user} />
              {can("users.delete") && <Deletion user={user} />}
            </div>
          </div>
        </Page>
      )}
    </Loaded>
  );
}
