import { Eye, EyeOff } from "lucide-react";
import { type ComponentProps, useState } from "react";
import { Button } from "./Button";

export function PasswordInput(input: ComponentProps<"input">) {
  const [shown, setShown] = useState(false);
  return (
    <div className="password">
      {/* A spelling checker may send what it checks to its maker. */}
      <input {...input} type={shown ? "text" : "password"} autoCapitalize="none" autoCorrect="off" spellCheck={false} />
      <Button
        small
        variant="quiet"
        icon={shown ? EyeOff : Eye}
        aria-label="Show password"
        aria-pressed={shown}
        onClick={() => setShown(!shown)}
      />
    </div>
  );
}
