import type { User } from "@/api/types";
import { Field } from "@/ui/Field";
import type { FormValues } from "@/ui/FormValues";

const profileLabels = {
  presentAddress: "Present address",
  permanentAddress: "Permanent address",
  phone: "Phone",
  gender: "Gender",
  maritalStatus: "Marital status",
  fatherName: "Father’s name",
  motherName: "Mother’s name",
};

type ProfileField = keyof typeof profileLabels;

const profileFields = Object.keys(profileLabels) as ProfileField[];

/** The names and profile of a user, as they edit them or staff do. */
export function PersonFields({ user }: { user: User }) {
  const field = (name: string, label: string, value?: string | null) => (
    <Field key={name} name={name} label={label} required={false} defaultValue={value ?? ""} />
  );
  return (
    <div className="pair">
      {field("fullName", "Full name", user.fullName)}
      {field("username", "Username", user.username)}
      {profileFields.map((name) => field(`profile.${name}`, profileLabels[name], user.profile[name]))}
    </div>
  );
}

export function personIn(values: FormValues, user: User) {
  const fullName = values.text("fullName");
  // Only the full name is asked for. A first or last name from elsewhere stays for as long as it is part of that.
  const kept = (part: string | null) => (fullName === user.fullName || fullName.includes(part ?? "") ? undefined : "");
  return {
    fullName,
    username: values.text("username"),
    firstName: kept(user.firstName),
    lastName: kept(user.lastName),
    profile: Object.fromEntries(profileFields.map((name) => [name, values.text(`profile.${name}`)])),
  };
}

export function profileFacts({ profile }: User) {
  return Object.fromEntries(profileFields.map((name) => [profileLabels[name], profile[name]]));
}
