import { refreshAll } from "@/api/cache";
import { useViewer } from "@/api/viewer";
import { ActivationForm } from "@/entry/ActivationForm";
import { DialogButton } from "@/ui/Dialog";
import { Row } from "@/ui/Row";
import { toastDone } from "@/ui/Toasts";

function verified(close: () => void) {
  close();
  toastDone("Email verified");
  refreshAll();
}

/** Asks for the code that was mailed at registration, until it has been given. */
export function VerifyEmail() {
  const { user } = useViewer();
  if (user.verified) return null;
  return (
    <section className="card" data-slim aria-label="Verify your email">
      <Row title="Verify your email" detail={<span className="one-line">Code sent to {user.email}</span>}>
        <DialogButton trigger={{ label: "Enter the code", small: true }} title="Verify your email">
          {(close) => (
            <ActivationForm email={user.email} onDone={() => verified(close)}>
              <p className="muted">Enter the code that we sent to {user.email}. It is good for 15 minutes.</p>
            </ActivationForm>
          )}
        </DialogButton>
      </Row>
    </section>
  );
}
