import type { ReactNode } from "react";
import type { User } from "@/api/types";
import { nameOf } from "@/lib/words";
import { Avatar } from "@/ui/Glyph";
import { Row } from "@/ui/Row";

interface Props {
  person: Pick<User, "fullName" | "email">;
  /** Stands in for the plain name, as a link does. */
  title?: ReactNode;
  onClick?: () => void;
  children?: ReactNode;
}

export function PersonRow({ person, title, onClick, children }: Props) {
  const name = nameOf(person);
  return (
    <Row
      lead={<Avatar name={name} />}
      title={title ?? name}
      detail={
        name !== person.email && (
          <span className="one-line" title={person.email}>
            {person.email}
          </span>
        )
      }
      onClick={onClick}
    >
      {children}
    </Row>
  );
}
