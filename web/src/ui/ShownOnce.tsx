import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { download } from "@/lib/download";
import { Button } from "./Button";
import { CopyButton } from "./CopyButton";
import { useHoldOpen } from "./Dialog";
import { Notice } from "./Notice";
import { Step } from "./Step";

interface Props {
  title: string;
  intro: string;
  /** What is copied, and saved under `fileName`. */
  secret: string;
  fileName: string;
  done: string;
  onDone: () => void;
  children?: ReactNode;
}

/** A secret that the server will not give again. Only saying that it is saved closes its dialog. */
export function ShownOnce({ title, intro, secret, fileName, done, onDone, children }: Props) {
  useHoldOpen();
  return (
    <Step>
      <Notice tone="warn" title={title}>
        {intro}
      </Notice>
      <div className="secret">{children ?? <code>{secret}</code>}</div>
      <div className="form-actions">
        <CopyButton text={secret}>Copy</CopyButton>
        <Button icon={Download} onClick={() => download(new Blob([`${secret}\n`]), fileName)}>
          Download
        </Button>
        <Button variant="primary" onClick={onDone}>
          {done}
        </Button>
      </div>
    </Step>
  );
}
