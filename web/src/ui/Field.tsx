import { type ComponentProps, type ReactNode, useId } from "react";
import type { Options } from "@/lib/options";
import { useFieldProblem } from "./Form";
import { PasswordInput } from "./PasswordInput";

interface Labelled {
  name: string;
  label: string;
  hint?: string;
  optional?: boolean;
}

/** Ties a control to its label, its hint and its problem. */
function useField<Props extends Labelled>({ label, hint, optional = false, ...rest }: Props) {
  const id = useId();
  const problem = useFieldProblem(rest.name);
  const note = problem ?? hint;
  const noteId = note && `${id}-note`;
  const control = {
    id,
    required: !optional,
    "aria-invalid": problem !== undefined,
    "aria-describedby": noteId,
    ...rest,
  };
  const frame = (element: ReactNode) => (
    <div className="field">
      <label htmlFor={id}>
        {label}
        {optional && <span className="muted"> (optional)</span>}
      </label>
      {element}
      {note && (
        <small key={note} id={noteId} role={problem && "alert"}>
          {note}
        </small>
      )}
    </div>
  );
  return { control, frame };
}

export function Field(props: Labelled & ComponentProps<"input">) {
  const { control, frame } = useField(props);
  return frame(props.type === "password" ? <PasswordInput {...control} /> : <input dir="auto" {...control} />);
}

export function TextArea(props: Labelled & ComponentProps<"textarea">) {
  const { control, frame } = useField(props);
  return frame(<textarea dir="auto" rows={4} {...control} />);
}

export function Select({ options, ...props }: Labelled & ComponentProps<"select"> & { options: Options }) {
  const { control, frame } = useField(props);
  return frame(
    <select {...control}>
      {Object.entries(options).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>,
  );
}

export function Checkbox({ label, hint, ...input }: ComponentProps<"input"> & { label: string; hint?: string }) {
  return (
    <label className="checkbox">
      <input type="checkbox" {...input} />
      <span>
        {label} {hint && <small className="muted">{hint}</small>}
      </span>
    </label>
  );
}

interface GroupProps {
  legend: string;
  /** One to a line, for long labels. */
  stacked?: boolean;
  children: ReactNode;
}

export function CheckboxGroup({ legend, stacked, children }: GroupProps) {
  return (
    <fieldset className="checkboxes" data-stacked={stacked}>
      <legend>{legend}</legend>
      {children}
    </fieldset>
  );
}
