import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import type { OwnLimits } from "@/api/types";
import { useViewer } from "@/api/viewer";
import { LimitFacts, LimitFields, limitsIn } from "@/limits/fields";
import { useCurrencyView } from "@/money/useCurrencyView";
import { ActionButton } from "@/ui/ActionButton";
import { FormDialog } from "@/ui/FormDialog";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";

const route = "/api/v1/admin/users/{userId}/limits";

function describeSource({ overridden, own }: OwnLimits): string {
  const source = overridden ? "Set for this customer" : "The bank’s defaults";
  return Object.values(own).some(Boolean) ? `${source}, with their own on top.` : `${source}.`;
}

export function UserLimits({ userId }: { userId: string }) {
  const { user: viewer, can } = useViewer();
  const { currency, currencySwitch } = useCurrencyView();
  const params = { path: { userId }, query: { currency } };
  const query = useQuery({
    queryKey: ["limits", userId, currency],
    queryFn: () => unwrap(api.GET(route, { params })),
  });
  return (
    <Card title="Limits" intro={query.data && describeSource(query.data)}>
      {currencySwitch}
      <Loaded query={query}>
        {(limits) => (
          <>
            <LimitFacts limits={limits} />
            {can("limits.write") && userId !== viewer.userId && (
              <div className="cluster">
                <FormDialog
                  trigger={{ label: "Change limits", small: true }}
                  title={`This customer’s limits in ${currency}`}
                  intro="They take the place of all the bank’s defaults. Leave one empty to have none."
                  submit="Save limits"
                  action={(values) =>
                    api.PUT(route, { params: { path: { userId } }, body: limitsIn(values, currency) })
                  }
                  done="Limits saved"
                >
                  <LimitFields currency={currency} initial={limits.bank} />
                </FormDialog>
                {limits.overridden && (
                  <ActionButton small action={() => api.DELETE(route, { params })}>
                    Use the defaults
                  </ActionButton>
                )}
              </div>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
