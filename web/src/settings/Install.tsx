import { Download } from "lucide-react";
import { install, installPrompt, isInstalled } from "@/app/install";
import { useStore } from "@/lib/store";
import { Button } from "@/ui/Button";
import { Card } from "@/ui/Page";

export function Install() {
  const isOffered = useStore(installPrompt) !== null;
  if (isInstalled()) return null;
  return (
    <Card
      title="Install the app"
      intro={
        isOffered
          ? "It gets its own icon and window."
          : "In your browser’s menu, or under Share on an iPhone, choose Add to Home Screen."
      }
      actions={
        isOffered && (
          <Button small icon={Download} onClick={() => void install()}>
            Install
          </Button>
        )
      }
    />
  );
}
