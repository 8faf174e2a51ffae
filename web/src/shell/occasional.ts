// The screens that a customer seldom opens, and that are loaded when they do.
export { Organization } from "@/organization/Organization";
export { Profile } from "@/profile/Profile";
export { Security } from "@/security/Security";
export { Settings } from "@/settings/Settings";
