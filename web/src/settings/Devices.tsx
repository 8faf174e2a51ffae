import { useQuery } from "@tanstack/react-query";
import { BellOff, BellRing, Smartphone } from "lucide-react";
import { api } from "@/api/client";
import { formatDate } from "@/lib/time";
import { dotted } from "@/lib/words";
import { declinePush, devicesQuery, hasPush, isPushBlocked, turnOnPush } from "@/push/subscription";
import { ActionButton } from "@/ui/ActionButton";
import { Glyph } from "@/ui/Glyph";
import { Loaded } from "@/ui/Loaded";
import { Card } from "@/ui/Page";
import { Row, Rows } from "@/ui/Row";

export function Devices() {
  return (
    <Card title="Devices" intro="These get a notification even when the app is closed. Signing out stops it.">
      <Loaded query={useQuery(devicesQuery)}>
        {(devices) => (
          <div>
            {!devices.some(({ current }) => current) && <ThisDevice />}
            <Rows items={devices} id={({ deviceId }) => deviceId}>
              {({ deviceId, name, createdAt, current }) => (
                <Row
                  lead={<Glyph icon={Smartphone} tone="good" />}
                  title={name || "Unnamed device"}
                  detail={dotted(current && "This device", `Since ${formatDate(createdAt)}`)}
                >
                  <DeviceActions deviceId={deviceId} current={current} />
                </Row>
              )}
            </Rows>
          </div>
        )}
      </Loaded>
    </Card>
  );
}

function ThisDevice() {
  const obstacle = hasPush
    ? isPushBlocked() && "Notifications are blocked in the browser’s settings for this site"
    : "This browser has no notifications here. On an iPhone, install the app first.";
  return (
    <Row lead={<Glyph icon={BellOff} />} title="This device" detail={obstacle || "Notifications are off"}>
      {!obstacle && (
        <ActionButton small variant="primary" icon={BellRing} action={turnOnPush}>
          Turn on
        </ActionButton>
      )}
    </Row>
  );
}

function DeviceActions({ deviceId, current }: { deviceId: string; current: boolean }) {
  const params = { path: { deviceId } };
  async function remove() {
    await api.DELETE("/api/v1/push/devices/{deviceId}", { params });
    if (current) declinePush();
  }
  return (
    <>
      <ActionButton small action={() => api.POST("/api/v1/push/devices/{deviceId}/test", { params })} done="Test sent">
        Test
      </ActionButton>
      <ActionButton small variant="caution" action={remove}>
        Remove
      </ActionButton>
    </>
  );
}
