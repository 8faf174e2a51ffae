import { FileDown } from "lucide-react";
import { accountOptions } from "@/accounts/queries";
import { api } from "@/api/client";
import type { Account } from "@/api/types";
import { download } from "@/lib/download";
import { daysAgo, timeZone } from "@/lib/time";
import { Field, Select } from "@/ui/Field";
import { FormDialog } from "@/ui/FormDialog";
import type { FormValues } from "@/ui/FormValues";

const formats = {
  pdf: "PDF, to read or print",
  csv: "CSV, for a spreadsheet",
  ofx: "OFX, for a budgeting app",
  camt053: "camt.053, for accounting software",
};

async function downloadStatement(values: FormValues) {
  const format = values.choice("format", formats);
  const query = {
    format,
    layout: format === "csv" ? ("plain" as const) : undefined,
    from: values.text("from"),
    to: values.text("to"),
    tz: timeZone,
  };
  const { response } = await api.GET("/api/v1/accounts/{accountId}/statement", {
    params: { path: { accountId: values.text("accountId") }, query },
    parseAs: "stream",
  });
  download(await response.blob(), `statement-${query.from}-to-${query.to}.${format === "camt053" ? "xml" : format}`);
}

export function StatementButton({ accounts, small }: { accounts: Account[]; small?: boolean }) {
  return (
    <FormDialog
      trigger={{ label: "Statement", icon: FileDown, small }}
      title="Download a statement"
      submit="Download"
      action={downloadStatement}
    >
      <Select name="accountId" label="Account" options={accountOptions(accounts)} />
      <div className="pair">
        <Field name="from" label="From" type="date" defaultValue={daysAgo(30)} />
        <Field name="to" label="To" type="date" defaultValue={daysAgo(0)} />
      </div>
      <Select name="format" label="Format" options={formats} />
    </FormDialog>
  );
}
