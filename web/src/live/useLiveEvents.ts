import { useEffect, useState } from "react";
import { useViewer } from "@/api/viewer";
import { clearToasts } from "@/ui/Toasts";
import { stayConnected, type Topic } from "./connection";
import { applyEvent, applyRefusal } from "./effects";
import type { StreamPositions } from "./positions";
import { applyStaffEvent, staffFeed } from "./staffFeed";

export function useLiveEvents(start: StreamPositions): void {
  const { user, can } = useViewer();
  const seesStaffFeed = can("logs.read");
  const [resumable] = useState((): Topic[] => [
    { destination: `/topic/notifications/${user.userId}`, seq: start.own, onEvent: applyEvent },
    { destination: "/topic/system", seq: start.system, onEvent: applyEvent },
  ]);

  useEffect(() => {
    const staff = seesStaffFeed ? [{ destination: "/topic/admin", onEvent: applyStaffEvent }] : [];
    const stop = new AbortController();
    void stayConnected([...resumable, ...staff], stop.signal, applyRefusal);
    return () => {
      stop.abort();
      staffFeed.set([]);
      clearToasts();
    };
  }, [resumable, seesStaffFeed]);
}
