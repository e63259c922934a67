/** Tells the user something that does not stop the work. */
export type Notify = (notice: string) => void;

/** A `notify` that passes each notice on once, and keeps it in `notices` for the report. */
export function keepingNotices(passOn?: Notify): { notify: Notify; notices: readonly string[] } {
  const notices: string[] = [];
  return {
    notices,
    notify(notice) {
      if (notices.includes(notice)) return;
      notices.push(notice);
      passOn?.(notice);
    },
  };
}
