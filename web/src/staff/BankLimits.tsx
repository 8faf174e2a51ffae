import { useQuery } from "@tanstack/react-query";
import { loadedBank } from "@/api/bank";
import { api, unwrap } from "@/api/client";
import { useViewer } from "@/api/viewer";
import { LimitFacts, LimitFields, limitsIn } from "@/limits/fields";
import { FormDialog } from "@/ui/FormDialog";
import { Loaded } from "@/ui/Loaded";
import { Card, Page } from "@/ui/Page";

export function BankLimits() {
  return (
    <Page title="Limits" intro="How much a customer may send away. Exceptions are made on a customer’s page.">
      <div className="card-pair">
        {loadedBank().currencies.map(({ code }) => (
          <Defaults key={code} currency={code} />
        ))}
      </div>
    </Page>
  );
}

function Defaults({ currency }: { currency: string }) {
  const mayChange = useViewer().can("limits.write");
  const limits = useQuery({
    queryKey: ["limits", "defaults", currency],
    queryFn: () => unwrap(api.GET("/api/v1/admin/limits", { params: { query: { currency } } })),
  });
  const change = mayChange && limits.data && (
    <FormDialog
      trigger={{ label: "Change", "aria-label": `Change the limits in ${currency}`, small: true }}
      title={`Limits in ${currency}`}
      intro="They hold for every customer at once. Leave one empty to have none."
      submit="Save limits"
      action={(values) => api.PUT("/api/v1/admin/limits", { body: limitsIn(values, currency) })}
      done="Limits saved"
    >
      <LimitFields currency={currency} initial={limits.data} />
    </FormDialog>
  );
  return (
    <Card title={currency} actions={change}>
      <Loaded query={limits}>{(defaults) => <LimitFacts limits={defaults} />}</Loaded>
    </Card>
  );
}
