/** Any text, for which an editor offers these first. Plain `string` would swallow them. */
export type Suggested<Known extends string> = Known | (string & Record<never, never>);

/** Text that is not known until the program runs, and so cannot be checked. */
export type Unchecked<Text extends string> = string extends Text ? Text : never;
