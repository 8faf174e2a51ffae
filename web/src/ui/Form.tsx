import "./form.css";
import { createContext, type ReactNode, use, useRef, useState } from "react";
import { ApiError, explain, type FieldProblem } from "@/api/error";
import { sentence } from "@/lib/words";
import { Button, type ButtonProps } from "./Button";
import { FormValues } from "./FormValues";
import { Notice } from "./Notice";

const FieldProblems = createContext<readonly FieldProblem[]>([]);

export function useFieldProblem(name: string): string | undefined {
  const problem = use(FieldProblems).find(({ field }) => field === name);
  if (!problem) return undefined;
  // The server begins a message with the field's name in the API, which means nothing under its label.
  const named = problem.message.startsWith(`${name} `);
  return sentence(named ? `This${problem.message.slice(name.length)}` : problem.message);
}

interface FormProps {
  submit: string;
  onSubmit: (values: FormValues, form: HTMLFormElement) => unknown;
  danger?: boolean;
  /** How the submit button looks, when it is not the main thing to do. */
  button?: Pick<ButtonProps, "icon" | "variant">;
  /** Puts the button beside the only field. */
  inline?: boolean;
  /** A second button, such as Cancel. */
  aside?: ReactNode;
  children?: ReactNode;
}

interface Failure {
  fields: readonly FieldProblem[];
  summary?: string;
}

/** Puts each problem beside its field, and in a summary when there is no such field. */
function report(error: unknown, form: HTMLFormElement): Failure {
  const fields = error instanceof ApiError ? error.details : [];
  const controls = fields.map(({ field }) => form.elements.namedItem(field));
  controls.find((control) => control instanceof HTMLElement)?.focus();
  const allPlaced = controls.length > 0 && controls.every((control) => control instanceof HTMLElement);
  return { fields, summary: allPlaced ? undefined : explain(error) };
}

/** A form that submits once at a time, and keeps what was typed when it fails. */
export function Form({ submit, onSubmit, danger, button, inline, aside, children }: FormProps) {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  // State changes only with the next render, which a double click can beat.
  const running = useRef(false);

  async function run(form: HTMLFormElement) {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit(new FormValues(new FormData(form)), form);
    } catch (error) {
      setFailure(report(error, form));
    }
    running.current = false;
    setBusy(false);
  }

  return (
    <form
      className="form"
      data-inline={inline}
      onSubmit={(event) => {
        event.preventDefault();
        void run(event.currentTarget);
      }}
    >
      <FieldProblems value={failure?.fields ?? []}>{children}</FieldProblems>
      {failure?.summary && <Notice tone="bad">{failure.summary}</Notice>}
      <div className="form-actions">
        {aside}
        <Button type="submit" variant={danger ? "danger" : "primary"} busy={busy} {...button}>
          {submit}
        </Button>
      </div>
    </form>
  );
}
