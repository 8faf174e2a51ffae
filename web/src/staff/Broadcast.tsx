import { useState } from "react";
import { api } from "@/api/client";
import { Announcements } from "@/inbox/Announcements";
import { isolate } from "@/lib/words";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { TextArea } from "@/ui/Field";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Card, Page } from "@/ui/Page";

export function Broadcast() {
  const [message, setMessage] = useState("");
  const [confirming, setConfirming] = useState(false);
  const close = () => setConfirming(false);

  async function send() {
    await api.POST("/api/v1/admin/broadcast", { body: { message } });
    setMessage("");
    close();
  }

  return (
    <Page title="Broadcast" intro="Reaches every open screen at once, and stays under Announcements in each inbox.">
      <Card>
        <Form submit="Review" onSubmit={() => setConfirming(true)}>
          <TextArea
            name="message"
            label="Message"
            value={message}
            onChange={({ target }) => setMessage(target.value)}
          />
        </Form>
      </Card>
      <Card title="Sent before">
        <Announcements />
      </Card>
      {confirming && (
        <Dialog title="Send this to everyone?" onClose={close}>
          <Form submit="Send to everyone" onSubmit={send} aside={<Button onClick={close}>Cancel</Button>}>
            <Notice tone="plain">{isolate(message)}</Notice>
            <p className="muted">A broadcast cannot be taken back.</p>
          </Form>
        </Dialog>
      )}
    </Page>
  );
}
