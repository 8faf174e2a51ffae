import { useViewer } from "@/api/viewer";
import { Page } from "@/ui/Page";
import { Attention } from "./Attention";
import { LiveFeed } from "./LiveFeed";
import { Report } from "./Report";

export function Overview() {
  const { can } = useViewer();
  const work = (
    <div className="stack">
      <Attention />
      {can("logs.read") && <LiveFeed />}
    </div>
  );
  return can("reports.read") ? <Report aside={work} /> : <Page title="Overview">{work}</Page>;
}
