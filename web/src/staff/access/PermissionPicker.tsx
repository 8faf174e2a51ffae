import { Checkbox, CheckboxGroup } from "@/ui/Field";
import { Notice } from "@/ui/Notice";
import { explanationOf, grouped, needsOf } from "./permissions";

interface Props {
  offered: string[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
  /** They are for people, who need a page to find each button on. A program needs no more than it calls. */
  forPeople?: boolean;
}

export function PermissionPicker({ offered, chosen, onChange, forPeople = false }: Props) {
  const needs = (permission: string) => (forPeople ? needsOf(permission) : []);
  const missing = [...new Set(chosen.flatMap(needs))].filter((permission) => !chosen.includes(permission));

  function toggle(permission: string, held: boolean) {
    const added = [permission, ...needs(permission)].filter((wanted) => offered.includes(wanted));
    onChange(held ? [...new Set([...chosen, ...added])] : chosen.filter((other) => other !== permission));
  }

  return (
    <>
      {grouped(offered).map(([heading, permissions]) => (
        <CheckboxGroup key={heading} legend={heading} stacked>
          {permissions.map((permission) => (
            <Checkbox
              key={permission}
              name="permission"
              value={permission}
              label={explanationOf(permission) ?? permission}
              hint={explanationOf(permission) && permission}
              checked={chosen.includes(permission)}
              onChange={({ target }) => toggle(permission, target.checked)}
            />
          ))}
        </CheckboxGroup>
      ))}
      {missing.length > 0 && (
        <Notice tone="warn" title="Some buttons will not appear">
          They are on pages that need {new Intl.ListFormat("en").format(missing)}.
        </Notice>
      )}
    </>
  );
}
