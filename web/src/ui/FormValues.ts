import { invalidField } from "@/api/error";
import { chosen, type Options } from "@/lib/options";

/** What a form held when it was submitted. */
export class FormValues {
  constructor(private readonly data: FormData) {}

  text(name: string): string {
    return this.all(name)[0] ?? "";
  }

  optional(name: string): string | undefined {
    return this.text(name).trim() || undefined;
  }

  checked(name: string): boolean {
    return this.data.has(name);
  }

  all(name: string): string[] {
    return this.data.getAll(name).filter((value) => typeof value === "string");
  }

  choice<Value extends string>(name: string, options: Options<Value>): Value {
    const value = chosen(options, this.text(name));
    if (value === undefined) throw invalidField(name, "Choose one of these");
    return value;
  }

  file(name: string): File {
    const file = this.data.get(name);
    if (!(file instanceof File) || file.size === 0) throw invalidField(name, "Choose a file that is not empty");
    return file;
  }
}
